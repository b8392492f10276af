#pragma once

#include <cmath>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>

// Strict reading of a certificate's values. Each function throws `Refusal`.

namespace dubins_check {

using Json = nlohmann::json;

/// The certificate does not show its bound. `what()` says which step fails.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* subject, const char* fault = "") {
  if (!holds) throw Refusal(std::string(subject) + fault);
}

inline bool has(const Json& object, const char* name) {
  return object.contains(name) && !object[name].is_null();
}

inline const Json& field(const Json& object, const char* name) {
  require(has(object, name), name, " is missing");
  return object[name];
}

inline double number(const Json& value, const char* name) {
  require(value.is_number() && std::isfinite(value.get<double>()), name, " is not a finite number");
  return value.get<double>();
}

/// From 0 up to, but without, `end`.
inline int index(const Json& value, std::size_t end, const char* name) {
  require(value.is_number_unsigned() && value.get<std::uint64_t>() < end, name,
          " is out of range, or not in plain digits");
  return value.get<int>();
}

inline const Json& list(const Json& object, const char* name) {
  require(field(object, name).is_array(), name, " is not a list");
  return object[name];
}

inline const Json& list(const Json& object, const char* name, std::size_t size) {
  require(list(object, name).size() == size, name, " has the wrong length");
  return object[name];
}

}  // namespace dubins_check
