#pragma once

#include <array>
#include <vector>

#include "dtsp/bounds/branching/nodes/node.hpp"

namespace dubins_bounds::branching {

/// The potentials of one vertex's ports, and above them the highest within each wider sector.
class PortTree {
 public:
  /// The potential of a port that is not live. No cell with it is ever the least.
  static constexpr float kNoPort = -1e30F;

  struct Fork {
    Sector sector = kWholeSector;
    std::array<int, 2> halves{};  ///< A half with no groups has no ports, and is never followed.
  };

  /// Takes new groups, whose live intervals each lie within one that was live before. Returns
  /// whether the groups' sectors changed.
  bool update(const std::vector<Group>& groups);

  /// The first forks are the groups, in their order.
  [[nodiscard]] bool is_group(int fork) const { return fork < static_cast<int>(groups_.size()); }
  [[nodiscard]] int top() const { return static_cast<int>(forks_.size()) - 1; }
  [[nodiscard]] const Fork& fork(int index) const { return forks_[index]; }
  /// At 2 × fork + side: the highest potential within each eighth of the fork's sector.
  [[nodiscard]] const Octet& potentials(int slot) const { return potentials_[slot]; }

  /// No potential is higher, on either side.
  [[nodiscard]] float highest() const { return highest_; }
  /// The sum over all updates of the most that any heading's potential changed, and of what was
  /// added.
  [[nodiscard]] double drift() const { return drift_; }
  void add_drift(double change) { drift_ += (1 + 1e-6) * change; }

 private:
  [[nodiscard]] float change_to(const std::vector<Group>& groups) const;
  int add_forks(Sector sector, int begin, int end);
  void pool_potentials();

  std::vector<Group> groups_;
  std::vector<Fork> forks_;
  std::vector<Octet> potentials_;
  float highest_ = 0;
  double drift_ = 0;
};

}  // namespace dubins_bounds::branching
