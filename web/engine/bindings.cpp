// The engine for JavaScript. web/engine/module.ts holds the other side of each signature.

#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "dubins_bounds/dubins_path.hpp"
#include "dubins_bounds/interval_path.hpp"
#include "dubins_bounds/json.hpp"
#include "dubins_bounds/solver.hpp"
#include "formats/mission/fence.hpp"
#include "formats/report/packed_result.hpp"

namespace dubins_bounds {
namespace {

using emscripten::val;

// The module can address 2 GB, and the allocator wastes some of that.
constexpr double kMostMemoryMb = 1700;

val byte_array_of(const std::string& bytes) {
  const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
  return val(emscripten::typed_memory_view(bytes.size(), data)).call<val>("slice");
}

/// One solve. JavaScript cannot read a C++ exception, so what was thrown is kept for `failure`.
class SlicedSolve {
 public:
  /// `request` holds the problem's and the options' fields. This is solver `share` of those that
  /// `share_out` gives for `cores`, and it begins after `seconds_spent`.
  SlicedSolve(const std::string& request, int cores, int share, double seconds_spent)
      : seconds_spent_(seconds_spent) {
    guarded([&] {
      problem_ = problem_from_json(request);
      const std::vector<Options> shares = share_out(problem_, options_from_json(request), cores);
      share_count_ = static_cast<int>(shares.size());
      Options options = shares.at(share);
      options.memory_limit_mb = std::min(options.memory_limit_mb, kMostMemoryMb);
      options.time_limit_seconds -= std::min(seconds_spent, options.time_limit_seconds);
      solver_.emplace(problem_, options);
    });
  }

  bool advance(double seconds) {
    bool running = false;
    guarded([&] { running = solver_->advance(seconds); });
    return running;
  }

  void absorb(const std::string& packed) {
    guarded([&] { solver_->absorb(unpack_result(packed)); });
  }

  val take_messages() {
    val messages = val::array();
    guarded([&] {
      for (const Message& message : solver_->take_messages()) {
        val object = val::object();
        object.set("peer", message.peer);
        object.set("bytes", byte_array_of(message.bytes));
        messages.call<void>("push", object);
      }
    });
    return messages;
  }

  void receive(int peer, const std::string& bytes) {
    guarded([&] { solver_->receive({peer, bytes}); });
  }

  [[nodiscard]] int share_count() const { return share_count_; }

  void cancel() {
    guarded([&] { solver_->cancel(); });
  }

  /// Takes the solver's present result, and returns whether a bound has moved since the last.
  bool look() {
    bool moved = false;
    guarded([&] {
      Result result = solver_->result();
      moved = result.lower_bound != seen_.lower_bound || result.upper_bound != seen_.upper_bound;
      result.seconds += seconds_spent_;
      seen_ = std::move(result);
    });
    return moved;
  }

  /// These three give the result of the last `look`.
  [[nodiscard]] val packed() const { return byte_array_of(pack_result(seen_)); }
  [[nodiscard]] std::string json() {
    Result result = seen_;
    fence_.add_notice_to(result, problem_);
    return result_to_json(problem_, result);
  }
  [[nodiscard]] double upper_bound() const { return seen_.upper_bound; }

  [[nodiscard]] val failure() const { return failure_; }

 private:
  template <typename Step>
  void guarded(const Step& step) {
    if (!failure_.isNull()) {
      return;
    }
    try {
      step();
    } catch (const InputError& error) {
      fail(error, true);
    } catch (const std::exception& error) {
      fail(error, false);
    }
  }

  void fail(const std::exception& error, bool bad_input) {
    solver_.reset();
    failure_ = val::object();
    failure_.set("message", std::string(error.what()));
    failure_.set("badInput", bad_input);
  }

  Problem problem_;
  std::optional<Solver> solver_;
  double seconds_spent_;
  int share_count_ = 1;
  Result seen_;
  FenceCheck fence_;
  val failure_ = val::null();
};

Point point_from(const val& object) {
  return {object["x"].as<double>(), object["y"].as<double>()};
}

Pose pose_from(const val& object) {
  return {point_from(object), object["heading"].as<double>()};
}

HeadingInterval interval_from(const val& object) {
  return {object["start"].as<double>(), object["width"].as<double>()};
}

val to_object(const Path& path) {
  val segments = val::array();
  for (const Segment& segment : path.segments()) {
    val part = val::object();
    part.set("type", std::string(1, static_cast<char>(segment.type)));
    part.set("length", segment.length);
    segments.call<void>("push", part);
  }
  val object = val::object();
  object.set("length", path.length());
  object.set("word", path.word());
  object.set("departure", path.departure);
  object.set("arrival", path.arrival);
  object.set("segments", segments);
  return object;
}

val dubins_path(const val& from, const val& to, double radius) {
  return to_object(shortest_dubins_path(pose_from(from), pose_from(to), radius));
}

val interval_path(const val& from, const val& to, double radius) {
  return to_object(shortest_interval_path(
      {point_from(from), interval_from(from), point_from(to), interval_from(to), radius}));
}

std::size_t heap_bytes() {
  return emscripten_get_heap_size();
}

EMSCRIPTEN_BINDINGS(engine) {
  emscripten::class_<SlicedSolve>("SlicedSolve")
      .constructor<const std::string&, int, int, double>()
      .function("advance", &SlicedSolve::advance)
      .function("absorb", &SlicedSolve::absorb)
      .function("takeMessages", &SlicedSolve::take_messages)
      .function("receive", &SlicedSolve::receive)
      .function("shareCount", &SlicedSolve::share_count)
      .function("cancel", &SlicedSolve::cancel)
      .function("look", &SlicedSolve::look)
      .function("packed", &SlicedSolve::packed)
      .function("json", &SlicedSolve::json)
      .function("upperBound", &SlicedSolve::upper_bound)
      .function("failure", &SlicedSolve::failure);
  emscripten::function("dubinsPath", &dubins_path);
  emscripten::function("intervalPath", &interval_path);
  emscripten::function("heapBytes", &heap_bytes);
}

}  // namespace
}  // namespace dubins_bounds
