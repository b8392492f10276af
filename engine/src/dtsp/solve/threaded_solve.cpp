#include "dubins_bounds/threaded_solve.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <new>
#include <optional>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "dubins_bounds/solver.hpp"
#include "support/stopwatch.hpp"

namespace dubins_bounds {
namespace {

constexpr double kSliceSeconds = 0.002;
/// A helper builds a result after each slice, so its slices grow with the problem.
constexpr double kSliceSecondsPerTarget = 2e-5;
constexpr double kProgressSeconds = 0.02;

/// Kept free while threads start, so that their stacks leave the solvers some addresses.
constexpr std::size_t kReservedBytes = std::size_t{24} << 20;

/// A thread for each share but the first. They trade results and messages with the leading solver.
class HelperThreads {
 public:
  /// Starts as many of `count` threads as the system allows. They wait for `begin`.
  HelperThreads(const Problem& problem, const std::vector<std::string>& left_out, int count)
      : problem_(problem), left_out_(left_out), inboxes_(count + 1) {
    if (count == 0) return;
    try {
      threads_.reserve(count);
      std::vector<char> reserve;
      reserve.reserve(kReservedBytes);
      for (int index = 1; index <= count; ++index)
        threads_.emplace_back([this, index] { help(index); });
    } catch (const std::system_error&) {  // The solve goes on with those that started.
    } catch (const std::bad_alloc&) {
    }
  }
  HelperThreads(const HelperThreads&) = delete;
  HelperThreads& operator=(const HelperThreads&) = delete;
  ~HelperThreads() { stop(); }

  [[nodiscard]] int count() const { return static_cast<int>(threads_.size()); }

  void begin(std::vector<Options> shares) {
    const std::lock_guard lock(mutex_);
    shares_ = std::move(shares);
    may_begin_.notify_all();
  }

  /// Ends the threads, and returns what their parts did. Throws what any of them threw.
  std::vector<PartReport> finish() {
    stop();
    if (failure_) std::rethrow_exception(failure_);
    return reports_;
  }
  [[nodiscard]] bool has_failed() const { return is_stopped_; }

  /// Passes on the leader's messages, and gives it the helpers' and any better tour.
  void serve(Solver& leader) {
    if (threads_.empty()) return;
    if (const std::optional<Result> tour = take_tour()) leader.absorb(*tour);
    trade_messages(leader, Message::kLeader);
  }

  void share(const Result& result) {
    if (threads_.empty()) return;
    const std::lock_guard lock(mutex_);
    shared_ = result;
    ++shared_version_;
  }

 private:
  void stop() {
    {
      const std::lock_guard lock(mutex_);
      is_stopped_ = true;
      may_begin_.notify_all();
    }
    for (std::thread& thread : std::exchange(threads_, {})) thread.join();
  }

  void help(int index) {
    {
      std::unique_lock lock(mutex_);
      may_begin_.wait(lock, [this] { return !shares_.empty() || is_stopped_; });
      if (index >= std::ssize(shares_)) return;
    }
    try {
      Solver solver(problem_, shares_[index], left_out_);
      const double slice =
          kSliceSeconds + kSliceSecondsPerTarget * static_cast<double>(problem_.targets.size());
      int seen_version = 0;
      for (bool is_running = true; is_running && !is_stopped_;) {
        is_running = solver.advance(slice);
        if (const auto news = trade(solver.result(), seen_version)) solver.absorb(*news);
        trade_messages(solver, index);
      }
      const std::lock_guard lock(mutex_);
      add_reports(reports_, solver.parts());
    } catch (const std::bad_alloc&) {
      // The leader searches for tours as well, and takes back what it lent to a silent helper.
    } catch (...) {
      const std::lock_guard lock(mutex_);
      failure_ = std::current_exception();
      is_stopped_ = true;
    }
  }

  std::optional<Result> take_tour() {
    const std::lock_guard lock(mutex_);
    return std::exchange(found_, std::nullopt);
  }

  std::optional<Result> trade(Result own, int& seen_version) {
    const std::lock_guard lock(mutex_);
    if (!shortest_ || own.upper_bound < *shortest_) {
      shortest_ = own.upper_bound;
      found_ = std::move(own);
    }
    if (std::exchange(seen_version, shared_version_) == shared_version_) return std::nullopt;
    return shared_;
  }

  void trade_messages(Solver& solver, int index) {
    std::vector<Message> messages = solver.take_messages();
    {
      const std::lock_guard lock(mutex_);
      for (Message& message : messages) {
        inboxes_[message.peer].push_back({index, std::move(message.bytes)});
      }
      messages = std::exchange(inboxes_[index], {});
    }
    for (const Message& message : messages) solver.receive(message);
  }

  const Problem& problem_;
  const std::vector<std::string>& left_out_;
  std::mutex mutex_;
  std::condition_variable may_begin_;
  std::vector<Options> shares_;
  std::vector<PartReport> reports_;
  std::exception_ptr failure_;
  std::optional<double> shortest_;
  std::optional<Result> found_;
  Result shared_;
  int shared_version_ = 0;
  std::vector<std::vector<Message>> inboxes_;
  std::atomic<bool> is_stopped_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace

Result solve_on_threads(const Problem& problem, const Options& options, int threads,
                        const ProgressHandler& on_progress) {
  std::vector<PartReport> reports;
  return solve_on_threads(problem, options, threads, on_progress, {}, reports);
}

Result solve_on_threads(const Problem& problem, const Options& options, int threads,
                        const ProgressHandler& on_progress,
                        const std::vector<std::string>& left_out,
                        std::vector<PartReport>& reports) {
  // Each solver plans for a core of its own. More would only take time from the others.
  const auto cores = static_cast<int>(std::thread::hardware_concurrency());
  std::vector<Options> shares =
      share_out(problem, options, cores > 0 ? std::min(threads, cores) : threads);
  HelperThreads helpers(problem, left_out, static_cast<int>(shares.size()) - 1);
  if (helpers.count() + 1 < std::ssize(shares))
    shares = share_out(problem, options, helpers.count() + 1);
  Solver solver(problem, shares.front(), left_out);
  helpers.begin(std::move(shares));
  for (Stopwatch since_progress; solver.advance(kSliceSeconds) && !helpers.has_failed();) {
    helpers.serve(solver);
    if (since_progress.seconds() < kProgressSeconds) continue;
    const Result result = solver.result();
    helpers.share(result);
    if (on_progress && !on_progress(result)) solver.cancel();
    since_progress = {};
  }
  add_reports(reports, solver.parts());
  add_reports(reports, helpers.finish());
  return solver.result();
}

}  // namespace dubins_bounds
