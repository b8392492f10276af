#include "dubins_bounds/notice.hpp"

#include <algorithm>
#include <array>

namespace dubins_bounds {
namespace {

constexpr auto kNoticeCodeNames = std::to_array<std::string_view>(
    {"other", "skipped", "assumed", "home_unused", "altitude", "projection", "instance_order",
     "fence", "untested", "merged", "idle_rule", "infeasible", "memory", "precision"});
static_assert(kNoticeCodeNames.size() == static_cast<std::size_t>(NoticeCode::kPrecision) + 1);

}  // namespace

std::string_view notice_code_name(NoticeCode code) {
  return kNoticeCodeNames.at(static_cast<std::size_t>(code));
}

NoticeCode notice_code_named(std::string_view name) {
  const auto* found = std::find(kNoticeCodeNames.begin(), kNoticeCodeNames.end(), name);
  return found == kNoticeCodeNames.end()
             ? NoticeCode::kOther
             : static_cast<NoticeCode>(found - kNoticeCodeNames.begin());
}

}  // namespace dubins_bounds
