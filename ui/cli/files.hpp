#pragma once

#include <string>
#include <string_view>

#include "dtsp/problem.hpp"
#include "formats/text.hpp"

// "-" is standard input or output. Each function throws `InputError`.

namespace dubins_bounds::cli {

/// Stops just past the size limit, so that an endless stream is refused too.
std::string read_file(const std::string& path);

/// Finds out now what would make `write_file` fail after a long solve.
void check_writable(const std::string& path);

/// Replaces the file in one step, so that a failure leaves what was there.
void write_file(const std::string& path, std::string_view bytes);

/// The same text for every spelling of a path.
std::string identity_of(const std::string& path);

/// Runs `work`, and puts `subject` (a file or a flag) before the message of any `InputError`.
template <typename Work>
auto about(const std::string& subject, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError((subject == "-" ? "standard input" : printable(subject)) + ": " +
                     error.what());
  }
}

}  // namespace dubins_bounds::cli
