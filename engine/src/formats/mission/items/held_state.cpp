#include "formats/mission/items/held_state.hpp"

#include <cstring>

namespace dubins_bounds {
namespace {

/// Commands that replace each other have the same key.
std::pair<int, double> key_of(const MissionItem& item) {
  switch (item.command) {
    case kCommandChangeSpeed:  // Its channel is the kind of speed: through the air, over the
                               // ground.
    case 181:                  // relay
    case 183:                  // servo
      return {item.command, item.parameter(0)};
    case 80:  // The regions of interest.
    case 195:
    case 196:
    case 197:
      return {201, 0};
    case 1000:  // The gimbals.
      return {205, 0};
    case kCommandStopPhotos:
    case kCommandStopVideo:
      return {item.command - 1, 0};
    default:
      return {item.command, 0};
  }
}

bool stops_camera(const MissionItem& item) {
  const bool is_trigger = item.command < kCommandStartPhotos;
  return item.command == kCommandStopPhotos || item.command == kCommandStopVideo ||
         (is_trigger && item.parameter(0) <= 0);
}

}  // namespace

Fingerprint combined(Fingerprint first, Fingerprint second) {
  Fingerprint mixed = first * 0x9e3779b97f4a7c15 + second + 1;
  for (int round = 0; round < 2; ++round) mixed = (mixed ^ (mixed >> 32)) * 0xd6e8feb86659fd93;
  return mixed ^ (mixed >> 32);
}

Fingerprint fingerprint_of(double number) {
  Fingerprint bits = 0;
  if (number != 0) std::memcpy(&bits, &number, sizeof bits);
  return bits;
}

Fingerprint fingerprint_of(const MissionItem& item) {
  Fingerprint fingerprint = fingerprint_of(item.command);
  for (std::size_t index = 0; index < item.parameters.size(); ++index) {
    if (numbering_parameter(item) == index) continue;
    fingerprint = combined(fingerprint, fingerprint_of(item.parameter(index)));
  }
  return fingerprint;
}

void HeldState::apply(const MissionItem& item) {
  const Effect effect = effect_of(item);
  if (effect == Effect::kMode || effect == Effect::kLeg) ++mode_;
  if (effect != Effect::kAim && effect != Effect::kCamera && effect != Effect::kSetting) return;

  const auto key = key_of(item);
  const bool is_off = effect == Effect::kCamera && stops_camera(item);
  const Value value{is_off ? camera_off_ * combined(key.first, 0) : fingerprint_of(item),
                    effect == Effect::kCamera && !is_off};
  const Value before = std::exchange(values_[key], value);
  running_ += static_cast<int>(value.runs_camera) - static_cast<int>(before.runs_camera);
  Fingerprint& sum = effect == Effect::kAim                    ? aim_
                     : item.command == kCommandTriggerDistance ? trigger_
                                                               : settings_;
  sum += value.fingerprint - before.fingerprint;
}

void HeldState::forget() {
  const int mode = mode_;
  *this = {};
  mode_ = mode;
  camera_off_ = 1;
}

}  // namespace dubins_bounds
