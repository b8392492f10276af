#pragma once

#include <cstddef>
#include <deque>
#include <vector>

#include "dtsp/bounds/branching/search/messages.hpp"
#include "dtsp/model/part.hpp"
#include "dubins_bounds/message.hpp"

namespace dubins_bounds::branching {

/// Explores the nodes that a `Search` on another processor lends it.
class Helper : public Part {
 public:
  /// With the instance and the gap of that search.
  Helper(Incumbent& incumbent, std::size_t bytes);

  [[nodiscard]] bool is_ready() const override { return !loans_.empty(); }
  void step() override;
  [[nodiscard]] Work work() const override { return explorer_.work(); }

  void receive(const Message& message) override { loans_.push_back(Loan::read(message.bytes)); }
  /// Due now and then even without work, since a long silence counts as its end.
  std::vector<Message> take_messages(Work now) override;

 private:
  Explorer explorer_;
  std::deque<Loan> loans_;
  std::vector<Message> outbox_;
  Work reported_at_ = 0;
};

}  // namespace dubins_bounds::branching
