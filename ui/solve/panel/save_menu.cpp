#include "solve/panel/save_menu.hpp"

#include <algorithm>
#include <array>

#include "dubins_bounds/certificate.hpp"
#include "formats/common/summary.hpp"
#include "formats/mission/items/heights.hpp"
#include "state/numbers.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr std::string_view kFileStem = "dubins-tour";

void save_as(Context& context, const OutputFormat& format, const Result& result,
             const OutputSettings& settings) {
  const Problem& problem = context.document.problem();
  const std::string name = std::string(kFileStem).append(format.extension);
  std::string report;
  for (const std::string& warning : output_warnings(format, problem, result, settings))
    report += "\n⚠ " + warning;
  context.platform.save_file(name, write_output(format, problem, result, settings));
  context.message.reset();
  if (!report.empty()) context.message = {"Check " + name + " before you use it." + report};
}

/// The field is empty unless all targets have one height.
void draw_heights(Context& context, SolveState& state) {
  // In the order of `AltitudeFrame`.
  static constexpr std::array<std::string_view, 4> kFrames{"above what?", "above sea level",
                                                           "above home", "above terrain"};
  const Problem& problem = context.document.problem();
  const Target& first = problem.targets.front();
  const auto all = [&](const auto& holds) {
    return std::all_of(problem.targets.begin(), problem.targets.end(), holds);
  };
  const bool is_level = all([&](const Target& each) { return each.altitude == first.altitude; });
  // A landing's approach has no height of its own, and so no say in the frame.
  const bool has_one_frame = all([&](const Target& each) {
    return !each.altitude || each.altitude_frame == first.altitude_frame;
  });
  std::string text = is_level && first.altitude ? short_text(*first.altitude) : "";
  int frame = has_one_frame ? static_cast<int>(first.altitude_frame) : 0;
  const float width = column_width(2);
  ImGui::SetNextItemWidth(width - 16);
  bool changed = text_field(context, "altitude", "Height of every target (m)", text,
                            is_level ? "Height (m)" : "Heights vary");
  ImGui::SameLine();
  changed |= drop_down(context, "altitude-frame", "What the height is measured from", kFrames,
                       frame, width + 16);
  explain(context,
          "A height typed here is given to every target. Heights that vary keep a frame that they "
          "already have.");
  if (!changed) return;
  attempt(context, [&] {
    Problem raised = problem;
    const std::optional<double> metres =
        text.empty() ? std::nullopt : std::optional(require_number(text));
    set_heights(raised, metres, static_cast<AltitudeFrame>(frame));
    validate(raised);
    state.edit(context, std::move(raised));
  });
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
  check_formats(context.document, settings);
  draw_buttons(context, state, settings, false);
  const std::optional<Result>& result = state.session.result();
  if (context.platform.can_save_png() &&
      button(context, "save.png", "PNG picture",
             {.width = column_width(1),
              .enabled = result && result->status != Status::kInfeasible,
              .name = "Save as PNG picture"})) {
    attempt(context, [&] {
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
    if (format.is_mission != missions || !entry.obstacle.empty()) continue;
    if (button(
            context, "save." + std::string(format.name), format.label,
            {.width = column_width(1),
             .enabled = format.needs_tour ? has_tour : !context.document.problem().targets.empty(),
             .name = "Save as " + std::string(format.label)})) {
      attempt(context, [&] { save_as(context, format, result.value_or(Result{}), settings); });
    }
  }
}

}  // namespace dubins_bounds::ui
