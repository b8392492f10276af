#include "document.hpp"

#include <array>
#include <set>
#include <vector>

namespace dubins_check {
namespace {

void check_size(std::size_t bytes) {
  if (bytes <= kMostBytes) return;
  throw std::runtime_error("it is larger than the limit of " +
                           std::to_string(kMostBytes / 1'000'000) + " MB");
}

/// Hears the parser's events, and keeps only the keys of the objects that are open.
class Scan final : public Json::json_sax_t {
 public:
  bool start_object(std::size_t) override { return open(); }
  bool start_array(std::size_t) override { return open(); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  /// Of two equal keys, a person may read the first while the parser takes the last.
  bool key(std::string& name) override {
    if (open_.back().insert(name).second) return true;
    throw std::runtime_error("an object has this key twice: " +
                             Json(name).dump(-1, ' ', true).substr(0, 60));
  }

  bool parse_error(std::size_t, const std::string&, const Json::exception& error) override {
    throw std::runtime_error(std::string(error.what()).substr(0, 300));
  }

  bool null() override { return true; }
  bool boolean(bool) override { return true; }
  bool number_integer(std::int64_t) override { return true; }
  bool number_unsigned(std::uint64_t) override { return true; }
  bool number_float(double, const std::string&) override { return true; }
  bool string(std::string&) override { return true; }
  bool binary(Json::binary_t&) override { return true; }

 private:
  bool open() {
    open_.emplace_back();
    if (open_.size() <= kMostDepth) return true;
    throw std::runtime_error("it is nested deeper than the limit of " + std::to_string(kMostDepth));
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::vector<std::set<std::string>> open_;
};

}  // namespace

std::string read_text(std::istream& file) {
  // Seeking fails on a pipe, and a folder reports any size: there, reading finds the fault.
  const std::streamoff start = file.tellg();
  if (start >= 0 && file.peek() != EOF && file.seekg(0, std::ios::end)) {
    check_size(file.tellg() - start);
    file.seekg(start);
  }
  file.clear();
  std::string text;
  std::array<char, 1 << 16> block{};
  while (file.read(block.data(), block.size()).gcount() > 0) {
    check_size(text.size() + file.gcount());
    text.append(block.data(), file.gcount());
  }
  return text;
}

Json parse_strictly(const std::string& text) {
  // The parser would stop there, and take no notice of what follows.
  if (text.find('\0') != std::string::npos) throw std::runtime_error("it holds a zero byte");
  Scan scan;
  Json::sax_parse(text, &scan);
  return Json::parse(text);
}

}  // namespace dubins_check
