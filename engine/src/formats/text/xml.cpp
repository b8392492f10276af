#include "formats/text/xml.hpp"

#include <algorithm>

#define PUGIXML_HEADER_ONLY
#define PUGIXML_NO_STL
#define PUGIXML_NO_XPATH
// A namespace of our own, so that a program may link another copy of the library beside ours.
#define pugi dubins_bounds_pugi
#include <pugixml.hpp>

#include "dubins_bounds/input.hpp"

namespace dubins_bounds {
namespace {

/// More than a track of 20 MB has. They bound the time and the memory spent on junk.
constexpr std::size_t kMostTags = 2'000'000;

pugi::xml_node tree(void* node) {
  return pugi::xml_node(static_cast<pugi::xml_node_struct*>(node));
}

std::string_view without_prefix(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

std::size_t line_of(pugi::xml_node node, std::string_view source) {
  return line_at(source,
                 static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0)));
}

void check_nesting(pugi::xml_node parent, int depth, std::string_view source) {
  for (pugi::xml_node child = parent.first_child(); child; child = child.next_sibling()) {
    if (child.type() == pugi::node_doctype && contains(child.value(), "<!ENTITY")) {
      fail_at_line(line_of(child, source), "the XML declares entities, which are never expanded");
    }
    if (child.type() == pugi::node_element && depth == kMaxNesting) {
      fail_at_line(line_of(child, source),
                   "the XML is nested more than " + std::to_string(kMaxNesting) + " levels deep");
    }
    check_nesting(child, depth + 1, source);
  }
}

}  // namespace

XmlDocument::XmlDocument(std::string_view text) : source_(text) {
  if (static_cast<std::size_t>(std::count(text.begin(), text.end(), '<')) > kMostTags) {
    throw InputError("the XML has more than " + counted(kMostTags, "tag"));
  }
  const auto document = std::make_shared<pugi::xml_document>();
  // The parser does not recurse, and leaves what it has read so far, so depth is checked after it.
  const pugi::xml_parse_result parsed = document->load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
  check_nesting(*document, 0, text);
  if (!parsed) {
    fail_at_line(line_at(text, static_cast<std::size_t>(parsed.offset)),
                 "the XML is malformed: " + lower_case(parsed.description()));
  }
  for (auto extra = document->document_element().next_sibling(); extra;
       extra = extra.next_sibling()) {
    if (extra.type() == pugi::node_element) {
      fail_at_line(line_of(extra, text), "a second XML document starts here");
    }
  }
  tree_ = document;
}

XmlElement XmlDocument::root() const {
  const auto* document = static_cast<const pugi::xml_document*>(tree_.get());
  return {source_, document->document_element().internal_object()};
}

std::string_view XmlElement::name() const {
  return without_prefix(tree(node_).name());
}

std::string_view XmlElement::attribute(std::string_view name) const {
  for (auto each = tree(node_).first_attribute(); each; each = each.next_attribute()) {
    if (without_prefix(each.name()) == name) {
      return each.value();
    }
  }
  return {};
}

std::string XmlElement::text() const {
  return std::string(trimmed(whole_text()));
}

std::string XmlElement::whole_text() const {
  std::string whole;
  for (pugi::xml_node part = tree(node_).first_child(); part; part = part.next_sibling()) {
    whole += part.value();
  }
  return valid_utf8(whole);
}

std::string XmlElement::text_of(std::string_view child) const {
  const std::vector<XmlElement> found = children(child);
  return found.empty() ? "" : found.front().text();
}

std::vector<XmlElement> XmlElement::children(std::string_view name) const {
  std::vector<XmlElement> found;
  collect(name, false, found);
  return found;
}

std::vector<XmlElement> XmlElement::descendants(std::string_view name) const {
  std::vector<XmlElement> found;
  collect(name, true, found);
  return found;
}

void XmlElement::collect(std::string_view name, bool deep, std::vector<XmlElement>& found) const {
  for (pugi::xml_node node = tree(node_).first_child(); node; node = node.next_sibling()) {
    const XmlElement child(source_, node.internal_object());
    if (node.type() != pugi::node_element) {
      continue;
    }
    if (name.empty() || child.name() == name) {
      found.push_back(child);
    } else if (deep) {
      child.collect(name, deep, found);
    }
  }
}

std::size_t XmlElement::line() const {
  return line_of(tree(node_), source_);
}

std::string xml_escaped(std::string_view text) {
  // XML 1.0 has no way at all to write these two, or most control characters.
  const std::string valid =
      replaced(replaced(storable(text), "\xEF\xBF\xBE", "\uFFFD"), "\xEF\xBF\xBF", "\uFFFD");
  std::string escaped;
  for (const char letter : valid) {
    if (letter == '&' || letter == '<' || letter == '>' || letter == '"') {
      escaped += letter == '&'   ? "&amp;"
                 : letter == '<' ? "&lt;"
                 : letter == '>' ? "&gt;"
                                 : "&quot;";
    } else if (letter == '\t' || letter == '\n' || letter == '\r') {
      escaped += "&#" + std::to_string(static_cast<int>(letter)) + ';';
    } else {
      escaped += letter;
    }
  }
  return escaped;
}

std::string xml_element(const std::string& name, std::string_view text) {
  return text.empty() ? "" : '<' + name + '>' + xml_escaped(text) + "</" + name + '>';
}

}  // namespace dubins_bounds
