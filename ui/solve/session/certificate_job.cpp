#include "solve/session/certificate_job.hpp"

#include <utility>

#include "dubins_bounds/certificate.hpp"
#include "state/edits.hpp"

namespace dubins_bounds::ui {

void CertificateJob::start(Platform& platform, const Document& document, const Options& options) {
  Options certifying = options;
  certifying.certify = true;
  validate(document.problem());
  check_certifiable(document.problem(), certifying);
  *this = {};
  revision_ = document.revision();
  problem_ = document.problem();
  options_ = options;
  job_ = platform.start_solve(document.problem(), certifying, 1);
}

void CertificateJob::follow(const Document& document, const Options& options) {
  const bool is_edited = std::exchange(revision_, document.revision()) != document.revision();
  if (options != options_ || (is_edited && !differ_only_in_heights(problem_, document.problem())))
    *this = {};
  if (!job_) return;
  while (std::optional<Result> result = job_->poll()) {
    if (result->status == Status::kRunning) continue;
    if (result->proof.empty()) {
      failure_ = "There is no tour, and so no bound to prove.";
    } else {
      proven_ = std::move(result);
    }
    job_.reset();
    return;
  }
  if (const std::optional<std::string> cause = job_->failure()) {
    failure_ = "There is no certificate: " + *cause + ".";
    job_.reset();
  }
}

void CertificateJob::stop() {
  if (job_) job_->stop();
}

}  // namespace dubins_bounds::ui
