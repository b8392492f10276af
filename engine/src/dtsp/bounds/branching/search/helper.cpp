#include "dtsp/bounds/branching/search/helper.hpp"

#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {

Helper::Helper(Incumbent& incumbent, std::size_t bytes)
    : explorer_(incumbent, spare_bytes(incumbent.instance(), bytes)),
      outbox_{{Message::kLeader, Report{Report::kHello}.bytes()}} {}

void Helper::step() {
  const Loan& loan = loans_.front();
  if (!explorer_.is_busy()) explorer_.begin(loan.node, loan.dives);
  explorer_.step();
  if (explorer_.is_busy()) return;
  outbox_.push_back({Message::kLeader, Report{loan.id, explorer_.take_outcome()}.bytes()});
  loans_.pop_front();
}

std::vector<Message> Helper::take_messages(Work now) {
  if (outbox_.empty() && now - reported_at_ > kWorkBetweenReports) {
    outbox_.push_back({Message::kLeader, Report{Report::kStillHere}.bytes()});
  }
  if (!outbox_.empty()) reported_at_ = now;
  return std::exchange(outbox_, {});
}

}  // namespace dubins_bounds::branching
