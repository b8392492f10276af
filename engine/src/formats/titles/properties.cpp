#include "formats/titles/properties.hpp"

#include <algorithm>

#include "formats/common/places.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// Enough for any real file. It bounds the work on a hostile one.
constexpr std::size_t kMostRememberedTitles = 200;
constexpr std::size_t kMostListedTitles = 12;

}  // namespace

std::optional<double> number_in(const Measure& measure) {
  // "1,234" may be a thousand, and any other comma is a decimal mark.
  const std::size_t comma = measure.number.find(',');
  const bool may_group = comma != std::string_view::npos && comma + 4 == measure.number.size();
  return may_group ? std::nullopt : parse_number(replaced(measure.number, ",", "."));
}

Properties properties_of(const JsonValue& object) {
  Properties properties;
  for (const std::string& key : object.keys()) {
    const auto value = object.find(key);
    if (value && !value->is_array() && !value->is_object()) {
      properties.emplace_back(key, value->is_string() ? value->string() : value->dump());
    }
  }
  return properties;
}

const Title& PropertyReader::title_of(const std::string& name) {
  const auto known = std::find_if(titles_.begin(), titles_.end(),
                                  [&name](const auto& entry) { return entry.first == name; });
  if (known != titles_.end()) {
    return known->second;
  }
  titles_.resize(std::min(titles_.size(), kMostRememberedTitles));
  return titles_.emplace_back(name, parse_title(name)).second;
}

void PropertyReader::note_unused(const std::string& name) {
  if (unused_.size() < kMostRememberedTitles &&
      std::find(unused_.begin(), unused_.end(), name) == unused_.end()) {
    unused_.push_back(name);
  }
}

bool PropertyReader::read_altitude(const Title& title, const std::string& value, Target& target) {
  const Measure measure = split_measure(value);
  const auto number = number_in(measure);
  if (!number || !title.is_certain) {
    return false;
  }
  Target stated;
  altitudes_.read(*number, measure, title, stated);
  // A 0 among the coordinates only fills the place.
  if (target.altitude.value_or(0) == 0) {
    target.altitude = stated.altitude;
    target.altitude_frame = stated.altitude_frame;
  } else if (target.altitude != stated.altitude) {
    return false;
  } else if (stated.altitude_frame != AltitudeFrame::kUnstated) {
    target.altitude_frame = stated.altitude_frame;
  }
  saw_altitudes_ = true;
  return true;
}

void PropertyReader::read(const Properties& properties, Target& target) {
  // By field and rank, so that the best name comes first, and an altitude before its frame.
  std::vector<std::pair<int, std::size_t>> order;
  for (std::size_t index = 0; index < properties.size(); ++index) {
    constexpr int kRanks = 1000;
    const Title& title = title_of(properties[index].first);
    if (title.field >= Field::kName && title.field != Field::kNone) {
      order.emplace_back(static_cast<int>(title.field) * kRanks + title.rank, index);
    }
  }
  std::sort(order.begin(), order.end());
  for (const auto& entry : order) {
    const auto& [name, value] = properties[entry.second];
    const Title title = title_of(name);
    bool is_used = true;
    if (name == "altitude_frame" && value.empty()) {
      target.altitude_frame = AltitudeFrame::kUnstated;  // As we write it ourselves.
      saw_altitudes_ = true;
    } else if (title.field == Field::kName) {
      target.name = target.name.empty() && title.is_certain ? value : target.name;
    } else if (is_missing(value)) {
      continue;
    } else if (title.field == Field::kAltitude) {
      is_used = read_altitude(title, value, target);
    } else if (title.field == Field::kAltitudeFrame) {
      is_used = altitudes_.read_frame(value, target);
      saw_altitudes_ |= is_used;
      if (!is_used && name == "altitude_frame") {
        throw InputError("an altitude is measured from sea, home or terrain, not " +
                         in_quotes(value));
      }
    } else if (title.field == Field::kReach && title.is_certain) {
      const Measure measure = split_measure(value);
      target.reach =
          stated_reach(metres_in(measure.about.unit).value_or(metres_in(title.unit).value_or(1)) *
                       (number_in(measure) ? *number_in(measure) : require_number(value)));
    } else if (title.field == Field::kOneWay) {
      // Roads have this property too, with values of their own.
      target.one_way = is_one_of(lower_case(value), "1 true yes");
    }
    if (!is_used) {
      note_unused(name);
    }
  }
}

Properties PropertyReader::heights_in(Properties properties) {
  std::erase_if(properties, [this](const auto& property) {
    const Field field = title_of(property.first).field;
    return field != Field::kAltitude && field != Field::kAltitudeFrame;
  });
  return properties;
}

std::string PropertyReader::name_in(Properties properties) {
  std::erase_if(properties, [this](const auto& property) {
    return title_of(property.first).field != Field::kName;
  });
  Target named;
  read(properties, named);
  return named.name;
}

void PropertyReader::add_notices(Input& input) const {
  altitudes_.add_notices(input);
  if (!unused_.empty()) {
    add_notice(input, NoticeCode::kAltitude,
               "Not used for the altitudes: " + listed_titles(unused_) + ".");
  }
}

bool is_missing(std::string_view value) {
  const std::string text = lower_case(trimmed(value));
  return text.empty() || is_one_of(text, "- na n/a #n/a nan null none");
}

bool read_truth(std::string_view value) {
  const std::string text = lower_case(trimmed(value));
  const bool is_true = is_one_of(text, "1 1.0 true yes y x");
  if (!is_true && !is_one_of(text, "0 0.0 false no n")) {
    throw InputError("is " + in_quotes(value) + ", neither 1 nor 0");
  }
  return is_true;
}

std::string listed_titles(const std::vector<std::string>& titles) {
  std::vector<std::string> quoted;
  for (std::size_t index = 0; index < std::min(titles.size(), kMostListedTitles); ++index) {
    quoted.push_back(in_quotes(titles[index]));
  }
  const std::size_t more = titles.size() - quoted.size();
  return joined(quoted, ", ") + (more > 0 ? " and " + std::to_string(more) + " more" : "");
}

}  // namespace dubins_bounds
