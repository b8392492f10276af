#include "state/share.hpp"

namespace dubins_bounds::ui {
namespace {

std::string attribute(std::string_view value) {
  std::string quoted = "\"";
  for (const char character : value) {
    switch (character) {
      case '&':
        quoted += "&amp;";
        break;
      case '"':
        quoted += "&quot;";
        break;
      case '<':
        quoted += "&lt;";
        break;
      default:
        quoted += character;
    }
  }
  return quoted + '"';
}

}  // namespace

std::string share_link(std::string_view address, std::string_view fragment) {
  return std::string(address.empty() ? "index.html" : address).append("#").append(fragment);
}

std::string iframe_code(std::string_view address, std::string_view fragment) {
  return "<iframe src=" + attribute(share_link(address, fragment)) +
         R"( title="Dubins Bounds" sandbox="allow-scripts allow-downloads")"
         R"( style="width: 100%; height: 560px; border: 0"></iframe>)";
}

std::string element_code(std::string_view address, std::string_view fragment) {
  const std::string_view path = address.substr(0, address.find('?'));
  const std::string folder(path.substr(0, path.rfind('/') + 1));
  return "<script src=" + attribute(folder + "dubins-bounds.js") + "></script>\n" +
         "<dubins-bounds link=" + attribute(fragment) + "></dubins-bounds>";
}

std::optional<std::string_view> fragment_in(std::string_view text) {
  constexpr std::string_view kSpaces = " \t\r\n";
  text = text.substr(0, text.find_last_not_of(kSpaces) + 1);
  if (text.find_first_of(kSpaces) != std::string_view::npos) return std::nullopt;
  const std::string_view fragment = text.substr(text.find('#') + 1);
  const std::size_t name_end = fragment.find_first_not_of("abcdefghijklmnopqrstuvwxyz-");
  const bool is_link = name_end != 0 && name_end < fragment.size() && fragment[name_end] == '=' &&
                       !text.starts_with('<') && !text.starts_with('{');
  return is_link ? std::optional(fragment) : std::nullopt;
}

}  // namespace dubins_bounds::ui
