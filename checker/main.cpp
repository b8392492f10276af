// dubins-bounds-check FILE...: checks certificates, with none of the engine's code.
#include <algorithm>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <new>
#include <string>
#include <vector>

#include "check.hpp"
#include "document.hpp"

namespace dubins_check {
namespace {

constexpr const char* kUsage =
    "Usage: dubins-bounds-check FILE...\n"
    "Checks certificates from `dubins-bounds solve --certificate FILE`; - is standard input.\n"
    "Exits with 0 if each proves its bound, 2 if one cannot be read, and otherwise 1.\n";

/// The memory for remembered costs: this much, and more for each byte of the file. Four times as
/// much saves no time.
constexpr std::size_t kLeastSpareBytes = 4'000'000;
constexpr std::size_t kSpareBytesPerByte = 4;

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

void print_problem(const Problem& problem) {
  const auto windows = std::count_if(problem.targets.begin(), problem.targets.end(),
                                     [](const Target& target) { return target.window; });
  std::cout << "Problem: " << (problem.is_closed() ? "a loop" : "a path");
  if (problem.start) std::cout << " from target " << *problem.start;
  if (problem.end) std::cout << " to target " << *problem.end;
  std::cout << " through " << counted(problem.targets.size(), "target")
            << " in any order, at radius " << Json(problem.radius) << ", with "
            << counted(windows, "heading window") << ".\n"
            << "Only x and y were read as positions: no latitude, longitude or altitude.\n";
}

void print_tour(const DrivenTour& tour, double lower_bound) {
  std::cout << "Tour: " << Json(tour.length) << " long";
  if (lower_bound > 0) {
    // Rounded up, so that it is still true.
    const double percent = std::ceil(1e6 * std::max(0.0, tour.length / lower_bound - 1)) / 1e4;
    std::cout << ", so at most " << std::setprecision(12) << percent << "% longer than the best";
  }
  std::cout << std::setprecision(2) << ".\nDriven, it misses a target by at most "
            << tour.position_miss << ", and a heading by " << tour.heading_miss << " radians.\n";
}

int fail(int status, const std::string& file, const std::string& cause) {
  std::cerr << "dubins-bounds-check: " << file << ": " << cause << '\n';
  return status;
}

int check_file(const std::string& name, bool is_one_of_several) {
  std::ifstream file;
  if (name != "-") file.open(name, std::ios::binary);
  if (name != "-" && !file) return fail(2, name, "cannot be opened");
  try {
    const std::string text = read_text(name == "-" ? std::cin : file);
    const Verdict verdict = check_certificate(parse_strictly(text),
                                              kLeastSpareBytes + kSpareBytesPerByte * text.size());
    if (is_one_of_several) std::cout << name << ":\n";
    std::cout << "Proven: no tour is shorter than " << Json(verdict.lower_bound)
              << ". Leaves checked: " << verdict.leaves << ".\n";
    print_problem(verdict.problem);
    if (verdict.tour) print_tour(*verdict.tour, verdict.lower_bound);
    return 0;
  } catch (const Refusal& refusal) {
    return fail(1, name, std::string("not proven: ") + refusal.what());
  } catch (const std::bad_alloc&) {
    return fail(2, name, "there is not enough memory to check it");
  } catch (const std::exception& error) {
    return fail(2, name, std::string("cannot be read as JSON: ") + error.what());
  }
}

}  // namespace
}  // namespace dubins_check

int main(int count, char** arguments) {
  const std::vector<std::string> names(arguments + 1, arguments + count);
  // Only alone: among files, a file of that name must not turn their check into a success.
  if (names.empty() || (names.size() == 1 && (names[0] == "--help" || names[0] == "-h"))) {
    (names.empty() ? std::cerr : std::cout) << dubins_check::kUsage;
    return names.empty() ? 2 : 0;
  }
  int status = 0;
  for (const std::string& name : names) {
    status = std::max(status, dubins_check::check_file(name, names.size() > 1));
  }
  return status;
}
