#include "dtsp/bounds/branching/nodes/packing.hpp"

#include <cstdint>

namespace dubins_bounds::branching {
namespace {

constexpr std::size_t kStatesPerByte = 4;

}  // namespace

void PackedNode::append_to(std::string& message) const {
  put(message, bound);
  put(message, static_cast<std::uint32_t>(bytes.size()));
  message += bytes;
}

PackedNode PackedNode::read_from(ByteReader& message) {
  const auto bound = message.get<double>();
  return {bound, std::string(message.take(message.get<std::uint32_t>()))};
}

PackedNode pack(const Node& node) {
  std::string bytes;
  put(bytes, std::array{node.depth, node.retries, node.id});
  for (std::size_t vertex = 0; vertex < node.duals.groups.size(); ++vertex) {
    put(bytes, node.duals.multipliers[vertex]);
    put(bytes, static_cast<std::uint8_t>(node.duals.groups[vertex].size()));
    for (const Group& group : node.duals.groups[vertex]) {
      put(bytes, group.sector << kLanes | group.live);
      put(bytes, group.potentials);
    }
  }
  std::string states((node.pairs.size() + kStatesPerByte - 1) / kStatesPerByte, 0);
  for (std::size_t pair = 0; pair < node.pairs.size(); ++pair) {
    char& byte = states[pair / kStatesPerByte];
    byte =
        static_cast<char>(byte | static_cast<int>(node.pairs[pair]) << pair % kStatesPerByte * 2);
  }
  bytes += states;
  put(bytes, static_cast<std::uint16_t>(node.duals.cuts.size()));
  for (const ParityCut& cut : node.duals.cuts) {
    put(bytes, cut.width);
    put(bytes, static_cast<std::uint16_t>(cut.colourings->size()));
    for (const Colouring& colouring : *cut.colourings) put(bytes, colouring);
  }
  for (const Moat& moat : node.duals.moats) put(bytes, moat);
  bytes.shrink_to_fit();
  return {node.bound, std::move(bytes)};
}

Node unpack(const PairGraph& graph, const PackedNode& packed) {
  ByteReader reader(packed.bytes);
  Node node;
  node.bound = packed.bound;
  node.depth = reader.get<int>();
  node.retries = reader.get<int>();
  node.id = reader.get<int>();
  node.duals.groups.resize(graph.size());
  for (std::vector<Group>& groups : node.duals.groups) {
    node.duals.multipliers.push_back(reader.get<double>());
    groups.resize(reader.get<std::uint8_t>());
    for (Group& group : groups) {
      const auto both = reader.get<std::uint32_t>();
      group = {both >> kLanes, both & 0xff, reader.get<std::array<float, kLanes>>()};
    }
  }
  node.pairs.resize(graph.pairs.size());
  const std::string_view states =
      reader.take((node.pairs.size() + kStatesPerByte - 1) / kStatesPerByte);
  for (std::size_t pair = 0; pair < node.pairs.size(); ++pair) {
    const auto byte = static_cast<unsigned char>(states[pair / kStatesPerByte]);
    node.pairs[pair] = static_cast<PairState>(byte >> pair % kStatesPerByte * 2 & 3);
  }
  node.duals.cuts.resize(reader.get<std::uint16_t>());
  for (ParityCut& cut : node.duals.cuts) {
    cut.width = reader.get<double>();
    std::vector<Colouring> colourings(reader.get<std::uint16_t>());
    for (Colouring& colouring : colourings) colouring = reader.get<Colouring>();
    cut.colourings = std::make_shared<const std::vector<Colouring>>(std::move(colourings));
  }
  while (!reader.done()) node.duals.moats.push_back(reader.get<Moat>());
  return node;
}

}  // namespace dubins_bounds::branching
