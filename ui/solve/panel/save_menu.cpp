#include "solve/panel/save_menu.hpp"

#include <algorithm>
#include <array>

#include "dubins_bounds/certificate.hpp"
#include "dubins_bounds/fence_notice.hpp"
#include "formats/common/summary.hpp"
#include "solve/panel/solve_panel.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr std::string_view kFileStem = "dubins-tour";

/// Runs `save`, unless the file would not hold what the user has just asked for.
void attempt_to_save(Context& context, const std::function<void()>& save) {
  if (context.has_refused_draft) return;  // Its message is showing.
  if (const std::optional<std::string> obstacle = context.heights.obstacle()) {
    context.message = {"Nothing was saved. " + *obstacle, true};
    return;
  }
  attempt(context, save);
}

void save_as(Context& context, const OutputFormat& format, Result result,
             const OutputSettings& settings) {
  const Problem& problem = context.document.problem();
  add_fence_notice(problem, result);
  const std::string name = std::string(kFileStem).append(format.extension);
  std::string report;
  for (const std::string& warning : output_warnings(format, problem, result, settings))
    report += "\n⚠ " + warning;
  context.platform.save_file(name, write_output(format, problem, result, settings));
  context.message.reset();
  if (!report.empty()) context.message = {"Check " + name + " before you use it." + report};
}

/// Says what the two fields do, or what they still need. It keeps one height, since a click that
/// ends the typing would miss its button if that moved.
void explain_heights(Context& context) {
  constexpr std::string_view kUsual =
      "A height typed here goes to every target but a take-off or a landing. It is in metres, "
      "unless you add ft. The tour stays as it is.";
  const float top = ImGui::GetCursorPosY();
  const float room = wrapped_height(context.theme.fonts.small, kUsual, column_width(1));
  const std::optional<std::string> obstacle = context.heights.obstacle();
  explain(context, obstacle.value_or(std::string(kUsual)),
          obstacle ? context.theme.palette.error : 0);
  pad_to(top, room + ImGui::GetStyle().ItemSpacing.y);
}

void draw_heights(Context& context, SolveState& state) {
  // In the order of `AltitudeFrame`.
  static constexpr std::array<std::string_view, 4> kFrames{"above what?", "above sea level",
                                                           "above home", "above terrain"};
  HeightEntry& entry = context.heights;
  const float width = column_width(2);
  std::string text = entry.text();
  ImGui::SetNextItemWidth(width - 16);
  if (text_field(context, "altitude", "Height of every target (m)", text,
                 entry.heights_vary() ? "Heights vary" : "Height (m)")) {
    if (context.message && context.message->is_error) context.message.reset();
    attempt(context, [&] { state.edit(context, entry.type(context.document.problem(), text)); });
    // An error would take the place of a file's offers, which the user may still want.
    const bool has_offers = context.message && !context.message->offers.empty();
    if (entry.is_unreadable() && !has_offers)
      context.message = {entry.obstacle().value_or(""), true};
  }
  ImGui::SameLine();
  int frame = static_cast<int>(entry.frame());
  if (drop_down(context, "altitude-frame", "What the height is measured from", kFrames, frame,
                width + 16)) {
    const auto chosen = static_cast<AltitudeFrame>(frame);
    attempt(context,
            [&] { state.edit(context, entry.choose(context.document.problem(), chosen)); });
  }
  explain_heights(context);
}

void draw_autopilot(Context& context, SolveState& state) {
  // In the order of `Autopilot`.
  static constexpr std::array<std::string_view, 3> kLabels{"Targets only", "ArduPilot", "PX4"};
  static constexpr std::array<std::string_view, 3> kMeanings{
      "One waypoint a target. The aircraft will cut the turns, and not fly this tour.",
      "Adds waypoints that steer along this tour. Checked in a model, not in flight.",
      "Adds waypoints that steer along this tour. Not checked at all for PX4."};
  int chosen = static_cast<int>(state.autopilot);
  segmented(context, "autopilot", "Autopilot", kLabels, chosen);
  state.autopilot = static_cast<Autopilot>(chosen);
  explain(context, kMeanings.at(chosen));
}

/// Two steps, because a browser saves a file only in answer to a click.
void draw_certificate(Context& context, CertificateJob& certificate) {
  const Problem& problem = context.document.problem();
  const ButtonStyle wide{.width = column_width(1), .enabled = !problem.targets.empty()};
  if (const std::optional<Result>& proven = certificate.proven()) {
    if (button(context, "certificate.save", "Save the certificate", wide)) {
      context.platform.save_file("dubins-certificate.json", certificate_to_json(problem, *proven));
    }
    explain(context, "It proves that no tour is shorter than " +
                         bounds_text(problem, proven->lower_bound, proven->upper_bound).lower +
                         ". The program dubins-bounds-check verifies it.");
  } else if (certificate.is_running()) {
    if (button(context, "certificate.stop", "Finish the certificate now", wide)) certificate.stop();
    explain(context, "Writing down the proof. Finishing early proves a lower bound.");
  } else {
    if (button(context, "certificate.make", "Make a certificate", wide)) {
      attempt(context,
              [&] { certificate.start(context.platform, context.document, context.options); });
    }
    explain(context, certificate.failure().value_or(
                         "The lower bound's proof, as a file that anyone can check."));
  }
}

}  // namespace

void SaveMenu::draw(Context& context, SolveState& state) {
  const Problem& problem = context.document.problem();
  OutputSettings settings{.step = path_step_, .intervals = context.options.intervals};
  check_formats(context.document, settings);
  if (problem.origin && !problem.targets.empty()) {
    heading(context, "Save a mission");
    draw_autopilot(context, state);
    draw_heights(context, state);
    settings.autopilot = state.autopilot;
    settings.speed = state.speed(problem);
    draw_buttons(context, state, settings, true);
    settings.autopilot = Autopilot::kNone;
  }
  heading(context, "Save as");
  draw_buttons(context, state, settings, false);
  const std::optional<Result>& result = state.session.result();
  if (context.platform.can_save_png() &&
      button(context, "save.png", "PNG picture",
             {.width = column_width(1),
              .enabled = result && result->status != Status::kInfeasible,
              .name = "Save as PNG picture"})) {
    attempt_to_save(context, [&] {
      context.platform.save_png(
          std::string(kFileStem) + ".png",
          write_output(output_format_named("svg"), problem, result.value_or(Result{}), settings));
    });
  }
  draw_certificate(context, state.certificate);
  number_field(context, "path-step", "Step along the path", path_step_, {0, kLargestTyped});
  explain(context, "0 chooses a step that draws turns smoothly.");
  if (!section(context, "other-formats", "Why not other formats?")) return;
  for (const Entry& entry : entries_) {
    if (entry.obstacle.empty()) continue;
    ImGui::Spacing();
    explain(context, std::string(entry.format->label) + ": " + entry.obstacle + ".");
  }
}

void SaveMenu::check_formats(const Document& document, const OutputSettings& settings) {
  if (revision_ == document.revision() && checked_.intervals == settings.intervals &&
      checked_.step == settings.step)
    return;
  revision_ = document.revision();
  checked_ = settings;
  entries_.clear();
  for (const OutputFormat& format : output_formats()) {
    Entry& entry = entries_.emplace_back(Entry{&format, {}});
    try {
      check_output(format, document.problem(), settings);
    } catch (const InputError& error) {
      entry.obstacle = error.what();
    }
  }
}

void SaveMenu::draw_buttons(Context& context, const SolveState& state,
                            const OutputSettings& settings, bool missions) {
  const std::optional<Result>& result = state.session.result();
  const bool has_tour = result && result->status != Status::kInfeasible;
  for (const Entry& entry : entries_) {
    const OutputFormat& format = *entry.format;
    if (format.is_mission != missions) continue;
    if (!entry.obstacle.empty()) {
      if (missions)
        explain(context, std::string(format.label) + ": " + entry.obstacle + ".",
                context.theme.palette.error);
      continue;
    }
    if (button(
            context, "save." + std::string(format.name), format.label,
            {.width = column_width(1),
             .enabled = format.needs_tour ? has_tour : !context.document.problem().targets.empty(),
             .name = "Save as " + std::string(format.label)})) {
      attempt_to_save(context,
                      [&] { save_as(context, format, result.value_or(Result{}), settings); });
    }
  }
}

}  // namespace dubins_bounds::ui
