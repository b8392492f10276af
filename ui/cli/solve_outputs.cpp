#include "solve_outputs.hpp"

#include <algorithm>
#include <filesystem>

#include "dubins_bounds/certificate.hpp"
#include "formats/text/files.hpp"
#include "memory_needs.hpp"
#include "terminal.hpp"

namespace dubins_bounds::cli {
namespace {

/// It is not among `output_formats`, since only a solve that was asked for one can give it.
constexpr OutputFormat kCertificate{"certificate", ".json", "Certificate", true};

}  // namespace

Result without_proof(Result result) {
  result.proof = {};
  return result;
}

SolveOutputs::SolveOutputs(const SolveArguments& arguments, const std::string& input_file,
                           std::set<std::string>& taken)
    : settings_(arguments.writing), options_(arguments.options) {
  settings_.intervals = arguments.options.intervals;
  settings_.speed = arguments.problem.speed.value_or(0);
  const std::string stem =
      input_file == "-" ? "input" : std::filesystem::path(input_file).stem().string();
  std::vector<std::string> patterns = arguments.outputs;
  if (patterns.empty() && arguments.format) {
    patterns.emplace_back("-");
  }
  const OutputFormat* named =
      about("--format", [&] { return &output_format_named(arguments.format.value_or("json")); });
  const auto add = [&](const std::string& pattern, const OutputFormat* format) {
    Destination destination = {replaced(pattern, "{}", stem), format};
    about(destination.subject(), [&] {
      if (format == nullptr) {
        destination.format = &output_format_of_file(destination.path);
      }
      check_writable(destination.path);
      if (!taken.insert(identity_of(destination.path)).second) {
        throw InputError(
            "this would overwrite an input or another output; {} in an output's name "
            "stands for the input's");
      }
    });
    destinations_.push_back(destination);
  };
  for (const std::string& pattern : patterns) {
    add(pattern, arguments.format || pattern == "-" ? named : nullptr);
  }
  if (arguments.certificate) {
    add(*arguments.certificate, &kCertificate);
  }
  if (settings_.autopilot != Autopilot::kNone &&
      std::none_of(destinations_.begin(), destinations_.end(),
                   [](const Destination& destination) { return destination.format->is_mission; })) {
    throw InputError("--autopilot needs a .plan or a .waypoints file to write: add --output");
  }
}

bool SolveOutputs::takes_standard_output() const {
  return std::any_of(destinations_.begin(), destinations_.end(),
                     [](const Destination& destination) { return destination.path == "-"; });
}

bool SolveOutputs::needs_result() const {
  return std::any_of(destinations_.begin(), destinations_.end(),
                     [](const Destination& destination) { return destination.format->needs_tour; });
}

bool SolveOutputs::writes_files() const {
  return std::any_of(destinations_.begin(), destinations_.end(),
                     [](const Destination& destination) { return destination.path != "-"; });
}

void SolveOutputs::write_problem(const Problem& problem) const {
  for (const Destination& destination : destinations_) {
    about(destination.subject(), [&] {
      if (destination.format == &kCertificate) {
        check_certifiable(problem, options_);
        check_memory(certificate_megabytes(problem), options_.memory_limit_mb);
        return;
      }
      check_output(*destination.format, problem, settings_);
      check_memory(export_megabytes(*destination.format, problem, settings_),
                   options_.memory_limit_mb);
    });
  }
  for (const Destination& destination : destinations_) {
    if (!destination.format->needs_tour) {
      write(destination, problem, {});
    }
  }
}

void SolveOutputs::write_result(const Problem& problem, const Result& result) const {
  std::vector<std::string> failures;
  for (const Destination& destination : destinations_) {
    try {
      if (destination.format->needs_tour) {
        write(destination, problem, result);
      }
    } catch (const InputError& error) {
      failures.emplace_back(error.what());
    }
  }
  if (!failures.empty()) {
    throw InputError(joined(failures, "; "));
  }
}

void SolveOutputs::write(const Destination& destination, const Problem& problem,
                         const Result& result) const {
  about(destination.subject(), [&] {
    const OutputFormat& format = *destination.format;
    const bool is_certificate = &format == &kCertificate;
    const std::string bytes = is_certificate
                                  ? certificate_to_json(problem, result)
                                  : write_output(format, problem, without_proof(result), settings_);
    destination.path == "-" ? print(bytes) : write_file(destination.path, bytes);
    if (is_certificate) {
      return;
    }
    for (const std::string& warning : output_warnings(format, problem, result, settings_)) {
      complain(destination.subject() + ": warning: " + warning);
    }
  });
}

}  // namespace dubins_bounds::cli
