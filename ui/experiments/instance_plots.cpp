#include "experiments/instance_plots.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <string>
#include <utility>

namespace dubins_bounds::ui {
namespace {

constexpr std::array kMarkers{Marker::kCircle, Marker::kSquare, Marker::kDiamond,
                              Marker::kTriangle};
// Beyond this many, markers run into each other and cost more than a frame allows.
constexpr int kMostPlotted = 200;

class InstancePlot {
 public:
  InstancePlot(const Palette& palette, const Experiment& experiment)
      : palette_(palette),
        experiment_(experiment),
        count_(std::min(experiment.study().instances, kMostPlotted)) {
    plot_.x = {.title = "Instance", .min = -0.5, .max = count_ - 0.5, .decimals = 0};
    const int stride = count_ <= 12 ? 1 : 5;
    for (int instance = 0; instance < count_; instance += stride) plot_.x.ticks.push_back(instance);
    plot_.y = {.title = "Length"};
    plot_.placeholder = "Run the study to fill this in";
  }

  void add(Series series, const Setting& setting, double Lengths::*length) {
    series.rounded = length == &Lengths::upper ? Rounded::kUp : Rounded::kDown;
    for (int instance = 0; instance < count_; ++instance) {
      Point point{1.0 * instance, std::numeric_limits<double>::quiet_NaN()};
      const auto trial = experiment_.find(setting, instance);
      if (const auto outcome = trial ? experiment_.outcome(*trial) : std::nullopt) {
        point.y = outcome->lengths.*length;
        if (length == &Lengths::lower && !is_finished(outcome->status)) limited_.push_back(point);
      }
      series.points.push_back(point);
    }
    plot_.series.push_back(std::move(series));
  }

  Plot finish(const Setting& euclidean_source) {
    add({"Euclidean", palette_.euclidean, {}, LineStyle::kDashed}, euclidean_source,
        &Lengths::euclidean);
    if (!limited_.empty()) {
      std::stable_sort(limited_.begin(), limited_.end(),
                       [](Point left, Point right) { return left.x < right.x; });
      plot_.series.push_back({"Unfinished", palette_.muted, limited_, LineStyle::kNone,
                              Marker::kRing, Rounded::kDown});
    }
    return std::move(plot_);
  }

 private:
  const Palette& palette_;
  const Experiment& experiment_;
  int count_;
  Plot plot_;
  std::vector<Point> limited_;
};

}  // namespace

Plot bounds_by_k_plot(const Palette& palette, const Experiment& experiment, int target_count) {
  const Study& study = experiment.study();
  InstancePlot plot(palette, experiment);
  // The largest K is listed first, as its line lies on top.
  const std::size_t count = study.interval_counts.size();
  for (std::size_t index = 0; index < count; ++index) {
    const int intervals = study.interval_counts[count - 1 - index];
    plot.add({"K = " + std::to_string(intervals),
              palette.series.at((index + 1) % palette.series.size()),
              {},
              LineStyle::kLine,
              kMarkers.at((index + 1) % kMarkers.size())},
             {target_count, study.main_radius(), intervals}, &Lengths::lower);
  }
  return plot.finish({target_count, study.main_radius(), study.interval_counts.front()});
}

Setting finest_setting(const Study& study, int target_count, double radius) {
  const int largest = *std::max_element(study.interval_counts.begin(), study.interval_counts.end());
  return {target_count, radius, radius == study.main_radius() ? largest : study.main_intervals()};
}

Plot three_lengths_plot(const Palette& palette, const Experiment& experiment,
                        const Setting& setting) {
  InstancePlot lengths(palette, experiment);
  lengths.add({"Sampled tour", palette.tour, {}, LineStyle::kLine, Marker::kCircle}, setting,
              &Lengths::upper);
  lengths.add({"Lower bound", palette.relaxed, {}, LineStyle::kLine, Marker::kSquare}, setting,
              &Lengths::lower);
  Plot plot = lengths.finish(setting);
  plot.fill_between = faded(palette.tour, 0.09F);
  return plot;
}

}  // namespace dubins_bounds::ui
