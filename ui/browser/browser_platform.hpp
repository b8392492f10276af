#pragma once

#include <emscripten/val.h>

#include <utility>

#include "formats/mission/fence.hpp"
#include "platform.hpp"

namespace dubins_bounds::ui {

/// Hands each of the app's needs to the page: the `Host` of web/page/module.ts.
class BrowserPlatform : public Platform {
 public:
  explicit BrowserPlatform(emscripten::val host) : host_(std::move(host)) {}

  std::unique_ptr<SolveJob> start_solve(const Problem& problem, const Options& options,
                                        int cores) override;
  [[nodiscard]] int core_count() const override;
  [[nodiscard]] bool prefers_dark() const override;

  void announce(const Announcement& announcement) override;
  /// The last announcement's result as JSON, or empty.
  [[nodiscard]] std::string announced_result() const;
  void store_link(std::string_view fragment) override;
  void write_journal(std::string_view lines, bool afresh) override;
  [[nodiscard]] std::string read_journal() const override;
  [[nodiscard]] std::string page_address() const override;
  void copy_text(std::string_view text) override;
  [[nodiscard]] bool has_lesson() const override { return !page_address().empty(); }
  void open_lesson() override { host_.call<void>("openLesson"); }

  void pick_file() override;
  void save_file(std::string_view name, std::string_view bytes) override;
  void save_png(std::string_view name, std::string_view svg) override;

 private:
  emscripten::val host_;
  std::shared_ptr<const Answer> announced_;
  mutable FenceCheck fence_;
};

}  // namespace dubins_bounds::ui
