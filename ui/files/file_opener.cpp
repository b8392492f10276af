#include "files/file_opener.hpp"

#include <algorithm>
#include <utility>

#include "state/numbers.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr std::size_t kMostNoticesShown = 40;
constexpr std::size_t kBytesReadAtOnce = 1'000'000;

std::string import_summary(std::string_view name, const Input& input) {
  const Problem& problem = input.problem;
  const std::size_t count = problem.targets.size();
  std::string text = "Read " + fixed_text(static_cast<double>(count), 0) +
                     (count == 1 ? " target" : " targets") + " from " + std::string(name) + " (" +
                     input.format + ").";
  if (!input.has_radius)
    text += " The turning radius stays " + length_text(problem, problem.radius, 6) + ".";
  for (std::size_t index = 0; index < input.notices.size(); ++index) {
    if (index == kMostNoticesShown) {
      return text + "\nAnd " + std::to_string(input.notices.size() - index) + " more notices.";
    }
    text += "\n" + input.notices[index];
  }
  return text;
}

/// The area whose lines were read, so that the user can go on changing their spacing and angle.
AreaFill filled_area(const Input& input, const InputSettings& settings) {
  AreaFill area{polygons_of(input), settings.fill_spacing, settings.fill_angle.value_or(0)};
  area.adopt_lines();
  return area;
}

}  // namespace

bool FileOpener::open(std::string_view name, std::string_view bytes) {
  name_ = name;
  bytes_ = bytes;
  opened_generation_ = 0;
  table_.reset();
  sheet_.reset();
  return read({});
}

void FileOpener::draw_question(Rect area) {
  if (!sheet_) return;
  const ColumnSheet::Reply reply = sheet_->draw(context_, area);
  if (reply == ColumnSheet::Reply::kOpen) read({.columns = sheet_->columns()});
  if (reply != ColumnSheet::Reply::kCancel) return;
  sheet_.reset();
  context_.message.reset();
}

bool FileOpener::read(const InputSettings& settings) {
  std::string trouble;
  bool needs_columns = is_asking();
  try {
    Input input = read_input(bytes_, settings);
    look_for_table();
    take(std::move(input), settings);
    return true;
  } catch (const ColumnsError& error) {
    trouble = error.what();
    needs_columns = true;
  } catch (const InputError& error) {
    trouble = error.what();
  }
  // Reading a huge file of junk a second time would double the wait for its refusal.
  if (needs_columns || bytes_.size() < kBytesReadAtOnce) look_for_table();
  Message message{"Cannot read " + name_ + ": " + trouble + ". The problem is unchanged.", true};
  if (table_ && needs_columns) {
    // The first refusal's way out is a flag, which the sheet stands for.
    if (!is_asking())
      message.text = "It is not clear which column of " + name_ + " is which. Please say so below.";
    ask_for_columns();
  } else {
    add_offers({}, settings, message);
  }
  context_.message = std::move(message);
  return is_asking();
}

void FileOpener::take(Input input, const InputSettings& settings) {
  Problem& problem = input.problem;
  if (!input.has_radius) problem.radius = context_.document.problem().radius;
  // The order of a survey's lines is its planner's own, and what a better one saves is the news.
  problem.grade |= settings.lines;
  std::optional<AreaFill> area;
  if (settings.fill_spacing > 0) area = filled_area(input, settings);
  // Another reading of the file is still the user's flight, at the height that they gave it.
  const bool is_reread = opened_generation_ == context_.document.generation();
  HeightEntry heights = is_reread ? context_.heights : HeightEntry();
  if (heights.carry_over(context_.document, problem)) {
    remove_notices(input, NoticeCode::kAltitude);
    add_notice(input, NoticeCode::kAltitude, "The height that you gave the targets is kept.");
  }
  validate(problem);

  Message message{import_summary(name_, input)};
  add_offers(input, settings, message);
  context_.message = std::move(message);
  context_.opened_area = std::move(area);
  context_.document.replace(problem);
  opened_generation_ = context_.document.generation();
  context_.heights = std::move(heights);
  context_.has_opened_file = true;
  context_.options.cuts.clear();
  if (problem.has_shapes()) context_.options.intervals = 0;
  remove_notices(input, NoticeCode::kHomeUnused);
  context_.offered_ends = {input.home, input.landing, context_.document.generation(),
                           import_summary(name_, input)};
  sheet_.reset();
}

void FileOpener::add_offers(const Input& input, const InputSettings& settings, Message& message) {
  std::vector<Offer>& offers = message.offers;
  if (input.offers_lines && !settings.lines)
    offers.push_back({"offer.lines", "Open as survey lines", [this] { read({.lines = true}); }});
  if (!input.polygons.empty() && settings.fill_spacing == 0) {
    const AreaFill area = AreaFill::suggested_for(polygons_of(input));
    const InputSettings filling{.fill_spacing = area.spacing, .fill_angle = area.heading};
    offers.push_back({"offer.fill", "Fill with lines", [this, filling] { read(filling); }});
  }
  if (table_) {
    offers.push_back({"offer.columns", "Choose the columns", [this] {
                        context_.message.reset();
                        ask_for_columns();
                      }});
  }
}

void FileOpener::look_for_table() {
  try {
    if (!table_) table_ = preview_table(bytes_);
  } catch (const InputError&) {
    table_.reset();  // The reader has said what is wrong.
  }
}

void FileOpener::ask_for_columns() {
  if (table_ && !sheet_) sheet_.emplace(*table_);
}

std::string readable_formats() {
  std::string labels;
  for (const InputFormat& format : input_formats())
    labels.append(labels.empty() ? "" : ", ").append(format.label);
  return labels;
}

std::string readable_extensions() {
  std::string extensions;
  for (const InputFormat& format : input_formats())
    extensions.append(extensions.empty() ? "" : " ").append(format.extensions);
  std::replace(extensions.begin(), extensions.end(), ' ', ',');
  return extensions;
}

}  // namespace dubins_bounds::ui
