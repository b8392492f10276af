#include "desktop/file_dialog.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

#include "shell/widgets.hpp"

namespace dubins_bounds::ui {

namespace fs = std::filesystem;

void FileDialog::show(std::string name_to_save) {
  requested_ = true;
  saving_ = !name_to_save.empty();
  name_ = std::move(name_to_save);
  enter(folder_);
}

std::optional<fs::path> FileDialog::draw() {
  if (requested_) ImGui::OpenPopup("file");
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  ImGui::SetNextWindowPos(window * 0.5F, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSize({std::min(520.F, window.x), std::min(440.F, window.y)});
  if (!ImGui::BeginPopupModal("file", nullptr,
                              ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) {
    return std::nullopt;
  }
  ImGui::TextUnformatted(folder_.string().c_str());
  draw_entries();
  if (std::exchange(requested_, false)) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(column_width(1));
  const bool entered = ImGui::InputTextWithHint(
      "##name", "File name", &name_,
      ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  const fs::path path = folder_ / name_;
  std::error_code ignored;
  // Enter alone never replaces a file.
  const bool replaces = saving_ && fs::is_regular_file(path, ignored);
  const bool confirmed = (ImGui::Button(replaces  ? "Replace"
                                        : saving_ ? "Save"
                                                  : "Open") ||
                          (entered && !replaces)) &&
                         !name_.empty();
  ImGui::SameLine();
  if (ImGui::Button("Cancel") || confirmed ||
      ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape)))
    ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  return confirmed ? std::optional(path) : std::nullopt;
}

void FileDialog::enter(const fs::path& folder) {
  std::error_code error;
  folder_ = fs::weakly_canonical(fs::absolute(folder, error), error);
  entries_ = {"../"};
  for (fs::directory_iterator entry(folder_, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    const std::string name = entry->path().filename().string();
    std::error_code unreadable;
    if (!name.starts_with('.'))
      entries_.push_back(name + (entry->is_directory(unreadable) ? "/" : ""));
  }
  std::sort(entries_.begin() + 1, entries_.end());
}

void FileDialog::draw_entries() {
  std::string chosen;
  ImGui::BeginChild("entries", {0, -2 * ImGui::GetFrameHeightWithSpacing()}, true);
  for (const std::string& entry : entries_) {
    ImGui::PushID(&entry);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    if (ImGui::Selectable("", entry == name_, ImGuiSelectableFlags_DontClosePopups)) chosen = entry;
    draw_text(ImGui::GetFont(), corner, ImGui::GetColorU32(ImGuiCol_Text), entry);
    ImGui::PopID();
  }
  ImGui::EndChild();
  if (chosen.ends_with('/')) {
    enter(folder_ / chosen);
  } else if (!chosen.empty()) {
    name_ = chosen;
  }
}

}  // namespace dubins_bounds::ui
