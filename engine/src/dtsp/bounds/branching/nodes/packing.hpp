#pragma once

#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

#include "dtsp/bounds/branching/nodes/node.hpp"

namespace dubins_bounds::branching {

/// Appends the bytes of a plain value. They are read only by the same build of the engine.
template <typename Value>
void put(std::string& bytes, const Value& value) {
  static_assert(std::is_trivially_copyable_v<Value>);
  bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

/// Takes from the front what `put` appended.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  std::string_view take(std::size_t count) {
    if (count > rest_.size()) throw std::invalid_argument("a solver's message is cut short");
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }
  template <typename Value>
  Value get() {
    Value value;
    std::memcpy(static_cast<void*>(&value), take(sizeof value).data(), sizeof value);
    return value;
  }
  [[nodiscard]] bool done() const { return rest_.empty(); }

 private:
  std::string_view rest_;
};

/// A node as it waits, or travels to another core.
struct PackedNode {
  double bound = 0;
  std::string bytes;

  void append_to(std::string& message) const;
  static PackedNode read_from(ByteReader& message);
};

PackedNode pack(const Node& node);
Node unpack(const PairGraph& graph, const PackedNode& packed);

}  // namespace dubins_bounds::branching
