#include "app/gui/views/anisotropy/eta_exports.hpp"

#include <QMenu>

#include "app/gui/views/exports.hpp"
#include "nipwave/io/results/eta_files.hpp"
#include "nipwave/io/storage/files.hpp"
#include "widgets/file_dialogs.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// All that a job needs to write one file.
struct EtaExport : ExportTarget {
  Survey survey;
  EtaStudies studies;

  void gatherPicks() const { writeFile(path, etaTableText({&studies.gather->analysis, 1}, survey.unit())); }
  void traveltimes() const { writeFile(path, traveltimeTableText({&studies.gather->analysis, 1}, survey.unit())); }
  void linePicks() const { writeFile(path, etaTableText(studies.line->analysis, survey.unit())); }

  void correctedGather() const {
    const GatherStudy& study = *studies.gather;
    const int cmp = vti::cmpNumbered(survey, *study.options.cdp);
    writeCorrectedGathers(path, survey, {cmp, cmp + 1}, vti::MoveoutField({&study.analysis, 1}), study.options, input,
                          progress);
  }

  void correctedLine() const {
    const vti::LineStudy& study = *studies.line;
    writeCorrectedGathers(path, survey, {0, survey.cmpCount()}, vti::MoveoutField(study.analysis), study.options, input,
                          progress);
  }

  void stack() const {
    writeSection(path, studies.line->stack, {"Nonhyperbolic NMO stack", input, toSettings(studies.line->options)});
  }
};

struct EtaExportKind {
  QString title;
  bool ofLine = false;
  QString filter;
  void (EtaExport::*write)() const = nullptr;
};

void runEtaExport(const EtaExportKind& kind, QWidget& view, Workspace& workspace, const EtaStudies& studies) {
  const QString path = askFileToSave(&view, QString(kind.title).remove(u'…'), kind.filter);
  const Document& document = workspace.document();
  if (!document.survey()) return;
  startExport(workspace, path, [survey = *document.survey(), studies, write = kind.write](const ExportTarget& to) {
    (EtaExport{to, survey, studies}.*write)();
  });
}

}  // namespace

void addEtaExports(QMenu& exports, QWidget& view, Workspace& workspace, const EtaStudies& studies) {
  const QString table = tr("Table (*.csv)");
  const QString traces = "SEG-Y (*.sgy)";
  const std::vector<EtaExportKind> kinds{
      {tr("Eta picks of this gather…"), false, table, &EtaExport::gatherPicks},
      {tr("Traveltimes of this gather…"), false, table, &EtaExport::traveltimes},
      {tr("This gather after NMO…"), false, traces, &EtaExport::correctedGather},
      {tr("Eta picks along the line…"), true, table, &EtaExport::linePicks},
      {tr("All gathers after NMO…"), true, traces, &EtaExport::correctedLine},
      {tr("NMO stack…"), true, traces, &EtaExport::stack},
  };
  QMenu* menu = exports.addMenu(tr("Anisotropy"));
  for (const EtaExportKind& kind : kinds) {
    const auto available = [&studies, ofLine = kind.ofLine] {
      return ofLine ? studies.line != nullptr : studies.gather && !studies.gather->analysis.events.empty();
    };
    offerAction(*menu, kind.title, &view, available,
                [=, &view, &workspace, &studies] { runEtaExport(kind, view, workspace, EtaStudies(studies)); });
  }
}

}  // namespace nipwave::gui
