#include "dtsp/methods/adapters.hpp"

#include <optional>

#include "dtsp/bounds/branching/search/search.hpp"
#include "dtsp/bounds/certificate/memory.hpp"
#include "dtsp/bounds/certificate/proof_text.hpp"
#include "dtsp/bounds/intervals/gap_model.hpp"
#include "dtsp/bounds/large/large_bound.hpp"
#include "dtsp/fixed_order/fixed_order.hpp"
#include "dtsp/methods/portfolio.hpp"
#include "dtsp/shapes/bounds/cell_model.hpp"
#include "gtsp/prover/prover.hpp"

namespace dubins_bounds {
namespace {

template <typename Model>
class ProverPart : public Part {
 public:
  ProverPart(Incumbent& incumbent, const Budget& budget)
      : model_(incumbent), prover_(model_, Circuit(incumbent.instance()).set_count(), budget) {}

  void step() override { prover_.step(); }
  [[nodiscard]] Work work() const override { return prover_.work(); }
  [[nodiscard]] bool done() const override { return prover_.done(); }
  [[nodiscard]] double lower_bound() const override { return model_.length_of(prover_.bound()); }
  void describe(Findings& findings) const override {
    findings.is_short_of_memory |= prover_.ran_out_of_memory();
    if constexpr (std::is_same_v<Model, GapModel>) {
      findings.relaxed_tour = model_.latest();
      if (!prover_.alive().empty()) findings.alive_headings = model_.headings_of(prover_.alive());
    }
  }

 private:
  Model model_;
  gtsp::Prover prover_;
};

class LargePart : public Part {
 public:
  LargePart(const Incumbent& incumbent, std::size_t bytes)
      : incumbent_(incumbent), bound_(incumbent.instance(), bytes) {}

  void step() override { bound_.step(incumbent_.length()); }
  [[nodiscard]] Work work() const override { return static_cast<Work>(bound_.work()); }
  [[nodiscard]] bool done() const override { return bound_.done(); }
  [[nodiscard]] double lower_bound() const override { return bound_.lower_bound(); }

 private:
  const Incumbent& incumbent_;
  LargeBound bound_;
};

class KeptHeadings : public Part {
 public:
  KeptHeadings(Incumbent& incumbent, std::size_t bytes)
      : incumbent_(incumbent),
        bytes_(bytes),
        solver_(incumbent.instance(), incumbent.tour().order, 100 * incumbent.gap()) {}

  void step() override {
    solver_.step();
    // Measuring takes time in the number of stops, and most steps gain next to nothing.
    const bool is_due = solver_.done() || work() >= next_offer_;
    if (!is_due || solver_.best().length >= incumbent_.length()) return;
    incumbent_.offer(solver_.best());
    next_offer_ = work() + kWorkPerStopBetweenOffers * incumbent_.instance().size();
  }
  [[nodiscard]] Work work() const override { return static_cast<Work>(solver_.work()); }
  [[nodiscard]] bool done() const override { return solver_.done(); }
  [[nodiscard]] bool is_full() const override { return solver_.bytes() > bytes_; }
  [[nodiscard]] double lower_bound() const override { return solver_.lower_bound(); }
  void describe(Findings& findings) const override {
    findings.relaxed_tour = {solver_.best().order, solver_.relaxed_intervals()};
    findings.euclidean_order = solver_.best().order;
    findings.alive_headings = solver_.alive_intervals();
    findings.is_out_of_intervals = solver_.done();
  }

 private:
  static constexpr Work kWorkPerStopBetweenOffers = 20'000;

  Incumbent& incumbent_;
  std::size_t bytes_;
  FixedOrderSolver solver_;
  Work next_offer_ = 0;
};

/// What a recorded node takes for each stop: its multipliers and cuts, and a few copies of their
/// text.
constexpr std::size_t kProofBytesPerStop = 4000;
/// The proof gets one of this many parts of the memory.
constexpr std::size_t kProofParts = 2;

/// It is never done, since its record must last.
class CertifiedBranching : public Part {
 public:
  CertifiedBranching(Incumbent& incumbent, std::size_t bytes)
      : instance_(incumbent.instance()),
        most_nodes_(bytes / kProofParts / kProofBytesPerStop / instance_.size()) {
    if (instance_.size() == 1) return;
    if (!branching::Search::can_bound(instance_, bytes / kCertifiedSearchParts)) {
      throw InputError("a certificate for so many targets needs a higher memory limit");
    }
    search_.emplace(incumbent, bytes / kCertifiedSearchParts, &proof_);
  }

  void step() override { search_->step(); }
  [[nodiscard]] Work work() const override { return search_ ? search_->work() : 0; }
  [[nodiscard]] bool is_ready() const override { return search_ && !search_->done(); }
  [[nodiscard]] bool is_full() const override { return proof_.nodes.size() > most_nodes_; }
  [[nodiscard]] double lower_bound() const override { return search_ ? search_->lower_bound() : 0; }
  void describe(Findings& findings) const override {
    if (search_) search_->describe(findings);
  }
  [[nodiscard]] std::string proof(double bound) const override {
    return bound > instance_.least_length() && search_ ? proof_text(search_->graph(), proof_, bound)
                                                       : proof_text(instance_);
  }

 private:
  const Instance& instance_;
  std::size_t most_nodes_;
  branching::Proof proof_;
  std::optional<branching::Search> search_;
};

class EuclideanTour : public Part {
 public:
  EuclideanTour(const Instance& instance, Setup setup)
      : instance_(with_straight_legs(instance)), search_(instance_, std::move(setup), false) {}

  void step() override { search_.step(); }
  [[nodiscard]] Work work() const override { return search_.work(); }
  [[nodiscard]] bool done() const override { return work() > kWorkPerStop * instance_.size(); }
  void describe(Findings& findings) const override {
    findings.euclidean_order = search_.best().order;
  }

 private:
  static constexpr Work kWorkPerStop = 200'000;

  Instance instance_;
  Portfolio search_;
};

}  // namespace

std::unique_ptr<Part> interval_prover(Incumbent& incumbent, const Budget& budget) {
  return std::make_unique<ProverPart<GapModel>>(incumbent, budget);
}

std::unique_ptr<Part> cell_prover(Incumbent& incumbent, const Budget& budget) {
  return std::make_unique<ProverPart<shapes::CellModel>>(incumbent, budget);
}

std::unique_ptr<Part> large_bound(const Incumbent& incumbent, std::size_t bytes) {
  return std::make_unique<LargePart>(incumbent, bytes);
}

std::unique_ptr<Part> kept_headings(Incumbent& incumbent, std::size_t bytes) {
  return std::make_unique<KeptHeadings>(incumbent, bytes);
}

std::unique_ptr<Part> certified_branching(Incumbent& incumbent, std::size_t bytes) {
  return std::make_unique<CertifiedBranching>(incumbent, bytes);
}

std::unique_ptr<Part> euclidean_tour(const Instance& instance, Setup setup) {
  setup.options.role = Role::kTour;
  setup.options.helps_bound = false;
  return std::make_unique<EuclideanTour>(instance, std::move(setup));
}

}  // namespace dubins_bounds
