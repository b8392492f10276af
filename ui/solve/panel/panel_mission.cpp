#include "dubins_bounds/input.hpp"
#include "formats/common/summary.hpp"
#include "formats/text/number_text.hpp"
#include "shell/widgets.hpp"
#include "solve/panel/solve_panel.hpp"
#include "state/edits.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

std::string order_numbers(const Problem& problem) {
  std::string text;
  for (const int target : own_order(problem))
    text += (text.empty() ? "" : " ") + std::to_string(target);
  return text;
}

bool is_an_end(const Problem& problem, const Target& target) {
  const auto is_there = [&](std::optional<int> end) {
    return end && problem.targets[*end].position == target.position;
  };
  return is_there(problem.start) || is_there(problem.end);
}

Range target_range(const Problem& problem) {
  return {0, static_cast<double>(problem.targets.size()) - 1};
}

}  // namespace

void SolvePanel::draw_own_tour(Context& context) {
  const Problem& problem = context.document.problem();
  if (button(context, "pick-order", "Click the targets in order",
             {.width = column_width(1), .primary = true, .enabled = problem.targets.size() > 1})) {
    state_.begin_picking_order(problem);
  }
  explain(context,
          "Our tour hides while you choose, and then yours gets a score. Or type the targets' "
          "numbers:");
  std::string order = order_numbers(problem);
  ImGui::SetNextItemWidth(column_width(1));
  if (text_field(context, "order", "Your order, as target numbers", order)) {
    attempt(context, [&] {
      Problem ordered = with_given_order(problem, parse_order(problem, order));
      ordered.grade = ordered.grade || !ordered.keep_order;
      state_.edit(context, std::move(ordered));
    });
  }
  const auto flag = [&](std::string_view id, std::string_view label, bool Problem::*member) {
    bool set = problem.*member;
    if (!checkbox(context, id, label, set, context.theme.palette.given)) return;
    Problem changed = problem;
    changed.*member = set;
    state_.edit(context, std::move(changed));
  };
  flag("grade", "Grade this order", &Problem::grade);
  explain(context, "Shows it beside our tour, and how much longer it is than the best.");
  flag("keep-order", "Keep this order", &Problem::keep_order);
  explain(context, "Only the headings are chosen, and the bound holds for this order alone.");
}

void SolvePanel::draw_rules(Context& context) {
  const Problem& problem = context.document.problem();
  if (problem.targets.empty()) {
    paragraph(context, "Add targets first.", context.theme.palette.muted);
    return;
  }
  const auto end_row = [&](const std::string& id, std::string_view label,
                           std::optional<int> Problem::*end, int first_choice) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    bool set = (problem.*end).has_value();
    int target = (problem.*end).value_or(state_.selected.value_or(first_choice));
    ImGui::SetCursorScreenPos(corner + ImVec2{0, 3});
    bool changed = checkbox(context, "has-" + id, label, set, context.theme.palette.given);
    ImGui::SetCursorScreenPos(corner);
    if (set) {
      constexpr float kNumberWidth = 104;
      ImGui::SetCursorScreenPos(corner +
                                ImVec2{ImGui::GetContentRegionAvail().x - kNumberWidth, 0});
      ImGui::SetNextItemWidth(kNumberWidth);
      changed |=
          integer_field(context, id, FieldLabel::unseen(label), target, target_range(problem));
    } else {
      ImGui::Dummy({1, ImGui::GetFrameHeight()});
    }
    if (!changed) return;
    Problem ended = problem;
    ended.*end = set ? std::optional(target) : std::nullopt;
    state_.edit(context, std::move(ended));
  };
  end_row("start", "Start at a target", &Problem::start, 0);
  end_row("end", "End at a target", &Problem::end, static_cast<int>(problem.targets.size()) - 1);
  explain(context, "Either makes an open path. The same target for both keeps the loop.");

  heading(context, "Heading window");
  if (state_.selected) {
    draw_window(context, *state_.selected);
  } else {
    explain(context, "Click a target to limit the headings with which it is passed.");
  }
  heading(context, "Visit one before another");
  draw_precedences(context);
}

void SolvePanel::draw_window(Context& context, int target) {
  const Problem& problem = context.document.problem();
  Target changed = problem.targets[target];
  if (changed.is_line()) {
    explain(context,
            "A line is flown along itself. “One way”, under the map, fixes its direction.");
    return;
  }
  const Compass compass(problem, changed.position);
  bool limited = changed.window.has_value();
  if (checkbox(context, "has-window", "At target " + target_label(problem, target), limited,
               context.theme.palette.given)) {
    changed.window = limited ? std::optional(compass.window(0, 0)) : std::nullopt;
  }
  if (changed.window) {
    double from = compass.first_edge(*changed.window);
    double width = to_degrees(changed.window->width);
    bool turned =
        number_field(context, "window-from", compass.has_north() ? "From bearing (°)" : "From (°)",
                     from, {-360, 360});
    turned |= number_field(context, "window-width", "Width (°)", width, {0, 360});
    if (turned) changed.window = compass.window(from, width);
    explain(context, std::string(compass.has_north() ? "Clockwise from true north: 90 is east."
                                                     : "Counter-clockwise from the x axis.") +
                         " Width 0 demands one heading.");
  }
  state_.edit_target(context, target, std::move(changed));
}

void SolvePanel::draw_precedences(Context& context) {
  constexpr float kRemoveWidth = 30;
  const Problem& problem = context.document.problem();
  std::optional<int> removed;
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(problem.precedences.size()));
  while (clipper.Step()) {
    for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
      const Precedence rule = problem.precedences[index];
      const std::string words =
          target_label(problem, rule.before) + " before " + target_label(problem, rule.after);
      if (button(context, "rule-remove." + std::to_string(index), "✕",
                 {.width = kRemoveWidth, .tip = "Remove this rule", .name = "Remove " + words}))
        removed = index;
      draw_text(context.theme.fonts.body,
                ImGui::GetItemRectMax() + ImVec2{8, -ImGui::GetFrameHeight() / 2},
                context.theme.palette.text, words, {0, 0.5F});
    }
  }
  if (removed) {
    Problem freed = problem;
    freed.precedences.erase(freed.precedences.begin() + *removed);
    state_.edit(context, std::move(freed));
  }

  const float width = column_width(4);
  ImGui::SetNextItemWidth(width);
  integer_field(context, "rule-before", FieldLabel::unseen("The earlier target"), new_rule_.before,
                target_range(problem));
  ImGui::SameLine();
  ImGui::TextUnformatted("before");
  ImGui::SameLine();
  ImGui::SetNextItemWidth(width);
  integer_field(context, "rule-after", FieldLabel::unseen("The later target"), new_rule_.after,
                target_range(problem));
  ImGui::SameLine();
  if (button(context, "rule-add", "Add", {.width = column_width(1)})) {
    state_.add_precedence(context, new_rule_);
  }
  explain(context, "Counted from the start, or in a loop without one from target 0.");
}

void SolvePanel::draw_offered_ends(Context& context) {
  const MissionEnds& ends = context.offered_ends;
  const Problem& problem = context.document.problem();
  if ((!ends.home && !ends.landing) || ends.generation != context.document.generation() ||
      is_an_end(problem, ends.home ? *ends.home : *ends.landing))
    return;
  const char* label = !ends.landing ? "Start at the mission's home"
                      : ends.home   ? "Fly from home to the landing"
                                    : "End at the mission's landing";
  if (!button(context, "use-home", label, {.width = column_width(1)})) return;
  attempt(context, [&] {
    Problem extended = problem;
    add_home_and_landing(extended, ends.home, ends.landing);
    validate(extended);
    state_.edit(context, std::move(extended));
    state_.map.fit(state_.extent(problem));
    context.message = {ends.report};
  });
}

}  // namespace dubins_bounds::ui
