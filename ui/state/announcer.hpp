#pragma once

#include <optional>
#include <string>
#include <utility>

#include "platform.hpp"

namespace dubins_bounds::ui {

/// Passes a view's announcement on only when its words or status change.
class Announcer {
 public:
  [[nodiscard]] bool is_news(const std::string& sentence, const std::string& status) const {
    return sentence != sentence_ || status != status_;
  }

  void say(Announcement announcement) {
    if (!is_news(announcement.sentence, announcement.status)) return;
    sentence_ = announcement.sentence;
    status_ = announcement.status;
    pending_ = std::move(announcement);
  }

  std::optional<Announcement> take() { return std::exchange(pending_, std::nullopt); }
  /// Another view has spoken since, so the same words are news again.
  void forget() { *this = {}; }

 private:
  std::string sentence_;
  std::string status_;
  std::optional<Announcement> pending_;
};

}  // namespace dubins_bounds::ui
