#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "dtsp/bounds/branching/search/explorer.hpp"

// What the leading solver and its helpers write to each other.

namespace dubins_bounds::branching {

/// A node for a helper to explore.
struct Loan {
  std::int64_t id = 0;
  bool dives = false;
  PackedNode node;

  [[nodiscard]] std::string bytes() const {
    std::string bytes;
    put(bytes, id);
    put(bytes, static_cast<std::uint8_t>(dives));
    node.append_to(bytes);
    return bytes;
  }
  static Loan read(std::string_view bytes) {
    ByteReader reader(bytes);
    return {reader.get<std::int64_t>(), reader.get<std::uint8_t>() != 0,
            PackedNode::read_from(reader)};
  }
};

/// A helper's word: what became of a loan, or only that it is there.
struct Report {
  static constexpr std::int64_t kHello = -1;  ///< Its first. It knows of no earlier loans.
  static constexpr std::int64_t kStillHere = -2;

  std::int64_t loan = 0;
  Outcome outcome{};

  [[nodiscard]] std::string bytes() const {
    std::string bytes;
    put(bytes, loan);
    put(bytes, outcome.floor);
    put(bytes, outcome.solved_count);
    for (const PackedNode& child : outcome.children) child.append_to(bytes);
    return bytes;
  }
  static Report read(std::string_view bytes) {
    ByteReader reader(bytes);
    Report report{reader.get<std::int64_t>()};
    report.outcome.floor = reader.get<double>();
    report.outcome.solved_count = reader.get<std::int64_t>();
    while (!reader.done()) report.outcome.children.push_back(PackedNode::read_from(reader));
    return report;
  }
};

}  // namespace dubins_bounds::branching
