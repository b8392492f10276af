#pragma once

#include <cstdint>
#include <map>
#include <utility>

#include "formats/mission/items/mavlink.hpp"

namespace dubins_bounds {

/// A hash of some numbers, so that two states are compared in one step however much they hold.
using Fingerprint = std::uint64_t;

Fingerprint combined(Fingerprint first, Fingerprint second);
Fingerprint fingerprint_of(double number);
/// Of the command and its parameters, apart from one that holds another item's number.
Fingerprint fingerprint_of(const MissionItem& item);

/// What the commands so far have left in force. Two states that hold the same have the same
/// fingerprints, in whatever order it was set.
class HeldState {
 public:
  void apply(const MissionItem& item);
  /// For a place that a jump leads to: whatever is set next counts as a change.
  void forget();

  /// How many changes of mode there have been.
  [[nodiscard]] int mode() const { return mode_; }
  /// Speeds, servos, video and the like.
  [[nodiscard]] Fingerprint settings() const { return settings_; }
  [[nodiscard]] Fingerprint aim() const { return aim_; }
  /// The camera's trigger by distance, which survey lines switch. 0 while it is off.
  [[nodiscard]] Fingerprint trigger() const { return trigger_; }
  [[nodiscard]] bool is_camera_running() const { return running_ > 0; }

 private:
  struct Value {
    Fingerprint fingerprint = 0;
    bool runs_camera = false;
  };

  /// By the kind of command, and its channel if it has several.
  std::map<std::pair<int, double>, Value> values_;
  int mode_ = 0;
  int running_ = 0;
  Fingerprint settings_ = 0;
  Fingerprint aim_ = 0;
  Fingerprint trigger_ = 0;
  /// Cameras are off at first, so that switching one off changes nothing.
  Fingerprint camera_off_ = 0;
};

}  // namespace dubins_bounds
