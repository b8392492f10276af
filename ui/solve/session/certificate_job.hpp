#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "platform.hpp"
#include "state/document.hpp"

namespace dubins_bounds::ui {

/// A second solve, on request, that writes down its proof.
class CertificateJob {
 public:
  /// Throws `InputError` if a problem of this kind has no certificate.
  void start(Platform& platform, const Document& document, const Options& options);
  /// Takes in results, and forgets all once the options or more than the heights have changed.
  void follow(const Document& document, const Options& options);
  void stop();

  [[nodiscard]] bool is_running() const { return job_ != nullptr; }
  [[nodiscard]] const std::optional<Result>& proven() const { return proven_; }
  [[nodiscard]] const std::optional<std::string>& failure() const { return failure_; }

 private:
  std::unique_ptr<SolveJob> job_;
  std::uint64_t revision_ = 0;
  Problem problem_;
  Options options_;
  std::optional<Result> proven_;
  std::optional<std::string> failure_;
};

}  // namespace dubins_bounds::ui
