#include "state/document.hpp"

#include <utility>

namespace dubins_bounds::ui {
namespace {

/// Each step is a whole problem: at 5,000 targets this many take about 50 MB.
constexpr std::size_t kUndoSteps = 100;

}  // namespace

void Document::edit(Problem changed) {
  if (changed == problem_) return;
  if (!in_gesture_) {
    past_.push_back({std::move(problem_)});
    if (past_.size() > kUndoSteps) past_.pop_front();
  }
  future_.clear();
  problem_ = std::move(changed);
  in_gesture_ = true;
  ++revision_;
}

void Document::replace(Problem other) {
  end_gesture();
  edit(std::move(other));
  if (in_gesture_) past_.back().replaces = true;
  end_gesture();
  ++generation_;
}

void Document::end_gesture() {
  if (in_gesture_ && past_.back().problem == problem_) past_.pop_back();
  in_gesture_ = false;
}

void Document::undo() {
  travel(past_, future_);
}

void Document::redo() {
  travel(future_, past_);
}

void Document::forget_history() {
  in_gesture_ = false;
  past_.clear();
  future_.clear();
}

void Document::travel(std::deque<Step>& from, std::deque<Step>& to) {
  end_gesture();
  if (from.empty()) return;
  std::swap(problem_, from.back().problem);
  if (from.back().replaces) ++generation_;
  to.push_back(std::move(from.back()));
  from.pop_back();
  ++revision_;
}

}  // namespace dubins_bounds::ui
