#include "app/gui/views/section/stack_jobs.hpp"

#include "nipwave/crs/stack.hpp"
#include "nipwave/workflow/steps/stack.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

void previewStack(Workspace& workspace, const QString& jobKey, const Plot& plot,
                  std::function<void(const std::shared_ptr<const StackedLine>&)> done) {
  const Document& document = workspace.document();
  workspace.jobs().start(
      {jobKey, tr("Previewing")},
      [line = *document.survey(), given = stackOptions(document.project()), x = plot.range(Qt::Horizontal),
       times = plot.range(Qt::Vertical)](const JobContext& job) {
        return std::make_shared<const StackedLine>(crsPreview(line, given, x, times, job.progress));
      },
      std::move(done));
}

}  // namespace nipwave::gui
