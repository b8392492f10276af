#pragma once

#include <functional>
#include <memory>
#include <thread>
#include <vector>

#include "platform.hpp"

namespace dubins_bounds::ui {

/// Runs solves on threads. It owns them, so that cancelling a job never waits for one.
class SolveThreads {
 public:
  /// `wake` is called on a solving thread whenever there is something new to poll.
  explicit SolveThreads(std::function<void()> wake) : wake_(std::move(wake)) {}
  SolveThreads(const SolveThreads&) = delete;
  SolveThreads& operator=(const SolveThreads&) = delete;
  ~SolveThreads();

  std::unique_ptr<SolveJob> start(const Problem& problem, const Options& options, int threads);

 private:
  struct Mailbox;
  class Job;
  struct Running {
    std::shared_ptr<Mailbox> mailbox;
    std::thread thread;
  };

  std::function<void()> wake_;
  std::vector<Running> running_;
};

}  // namespace dubins_bounds::ui
