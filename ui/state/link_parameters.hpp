#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace dubins_bounds::ui {

/// The parameters of a link that belong to the interface, not to the problem. Values are plain
/// text: the link's escapes are dealt with elsewhere. A reader gives nothing for an absent
/// parameter, and throws an `InputError` that names it for a bad one.
class LinkParameters {
 public:
  using Values = std::map<std::string, std::string, std::less<>>;

  LinkParameters() = default;
  explicit LinkParameters(Values values) : values_(std::move(values)) {}

  [[nodiscard]] std::optional<std::string> text(std::string_view name) const;
  [[nodiscard]] std::optional<double> number(std::string_view name, double low, double high) const;
  [[nodiscard]] std::optional<int> integer(std::string_view name, int low, int high) const;
  /// Finite numbers joined by commas.
  [[nodiscard]] std::optional<std::vector<double>> numbers(std::string_view name) const;
  /// Which of `choices` the value is.
  [[nodiscard]] std::optional<int> choice(std::string_view name,
                                          std::span<const std::string_view> choices) const;

  void set_text(std::string_view name, std::string_view value);
  void set_number(std::string_view name, double value);
  void set_numbers(std::string_view name, std::span<const double> values);

  [[nodiscard]] const Values& values() const { return values_; }

 private:
  Values values_;
};

/// A set is written as "none" or as some of `names` joined by commas. Bit i stands for name i.
/// Throws an `InputError` that names `parameter`.
unsigned parse_name_set(std::string_view parameter, std::string_view text,
                        std::span<const std::string_view> names);
std::string name_set_text(unsigned set, std::span<const std::string_view> names);

}  // namespace dubins_bounds::ui
