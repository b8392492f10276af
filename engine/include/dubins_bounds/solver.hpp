#pragma once

#include <memory>
#include <string>
#include <vector>

#include "message.hpp"
#include "options.hpp"
#include "parts.hpp"
#include "problem.hpp"
#include "result.hpp"

namespace dubins_bounds {

/// The anytime solver. It has a tour and a valid bound from construction on, and improves them in
/// slices, so that the caller owns time and cancelling. The work done does not depend on how it is
/// sliced, but the clock fits the last searches into the time limit. So one solver with one seed
/// repeats exactly if it has no time limit. With one, it may not, even where it ends before it.
/// Only one thread at a time may use it, even to read a result.
class Solver {
 public:
  /// Throws `InputError`. The time limit counts from here.
  Solver(const Problem& problem, const Options& options);
  /// The same without the parts of these names, to see what they earn.
  Solver(const Problem& problem, const Options& options, const std::vector<std::string>& left_out);
  Solver(Solver&&) noexcept;
  Solver& operator=(Solver&&) noexcept;
  ~Solver();

  /// Works for about `seconds` (0 does one small step), and returns whether it is still running.
  bool advance(double seconds);

  /// Takes in the tours and the bound of another solver's result for the same problem and options.
  void absorb(const Result& other);

  /// The solvers of one `share_out` divide the bound among them through messages. Pass each to the
  /// solver that it names, with its sender as the `peer`. Keep their order. A late message, and a
  /// helper that ends or starts again, cost only time.
  std::vector<Message> take_messages();
  void receive(const Message& message);

  void cancel();
  [[nodiscard]] Result result() const;
  [[nodiscard]] std::vector<PartReport> parts() const;

 private:
  class Run;
  std::unique_ptr<Run> run_;
};

/// The options of each solver that is of use on up to `cores` processors. The first leads: its
/// result is the answer. Let it absorb the others' results now and then, and them its own.
/// Throws `InputError`.
std::vector<Options> share_out(const Problem& problem, const Options& options, int cores);

/// Runs one solver to its end.
Result solve(const Problem& problem, const Options& options = {});

}  // namespace dubins_bounds
