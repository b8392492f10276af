#include "browser/browser_platform.hpp"

#include <emscripten/bind.h>

#include "dubins_bounds/json.hpp"
#include "files/file_opener.hpp"
#include "formats/report/packed_result.hpp"

namespace dubins_bounds::ui {
namespace {

using emscripten::val;

/// From a string or an array of bytes.
std::optional<std::string> optional_text(const val& value) {
  return value.isUndefined() ? std::nullopt : std::optional(value.as<std::string>());
}

val optional_number(std::optional<double> value) {
  return value ? val(*value) : val::undefined();
}

class WorkerJob : public SolveJob {
 public:
  explicit WorkerJob(val job) : job_(std::move(job)) {}
  WorkerJob(const WorkerJob&) = delete;
  WorkerJob& operator=(const WorkerJob&) = delete;
  ~WorkerJob() override { job_.call<void>("drop"); }

  std::optional<Result> poll() override {
    const auto packed = optional_text(job_.call<val>("poll"));
    return packed ? std::optional(unpack_result(*packed)) : std::nullopt;
  }

  [[nodiscard]] std::optional<std::string> failure() const override {
    return optional_text(job_.call<val>("failure"));
  }

  void stop() override { job_.call<void>("stop"); }

 private:
  val job_;
};

}  // namespace

std::unique_ptr<SolveJob> BrowserPlatform::start_solve(const Problem& problem,
                                                       const Options& options, int cores) {
  return std::make_unique<WorkerJob>(
      host_.call<val>("startSolve", problem_to_json(problem), options_to_json(options), cores));
}

int BrowserPlatform::core_count() const {
  return host_.call<int>("coreCount");
}

bool BrowserPlatform::prefers_dark() const {
  return host_.call<bool>("prefersDark");
}

void BrowserPlatform::announce(const Announcement& announcement) {
  val object = val::object();
  object.set("sentence", announcement.sentence);
  object.set("status", announcement.status);
  object.set("lower", optional_number(announcement.lower_bound));
  object.set("upper", optional_number(announcement.upper_bound));
  object.set("order", announcement.order);
  announced_ = announcement.answer;
  host_.call<void>("announce", object);
}

std::string BrowserPlatform::announced_result() const {
  if (!announced_) return "";
  Result result = announced_->result;
  fence_.add_notice_to(result, announced_->problem);
  return result_to_json(announced_->problem, result);
}

void BrowserPlatform::store_link(std::string_view fragment) {
  host_.call<void>("storeLink", std::string(fragment));
}

void BrowserPlatform::write_journal(std::string_view lines, bool afresh) {
  host_.call<void>("writeJournal", std::string(lines), afresh);
}

std::string BrowserPlatform::read_journal() const {
  return host_.call<std::string>("readJournal");
}

std::string BrowserPlatform::page_address() const {
  return host_.call<std::string>("pageAddress");
}

void BrowserPlatform::copy_text(std::string_view text) {
  host_.call<void>("copyText", std::string(text));
}

void BrowserPlatform::pick_file() {
  host_.call<void>("pickFile", readable_extensions());
}

void BrowserPlatform::save_file(std::string_view name, std::string_view bytes) {
  const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
  host_.call<void>("saveFile", std::string(name),
                   val(emscripten::typed_memory_view(bytes.size(), data)));
}

void BrowserPlatform::save_png(std::string_view name, std::string_view svg) {
  host_.call<void>("savePng", std::string(name), std::string(svg));
}

}  // namespace dubins_bounds::ui
