#pragma once

#include <QStringList>

class QWidget;

// Each starts in the folder last used, and returns an empty string if the user cancels.
namespace nipwave::gui {

[[nodiscard]] QString askFileToOpen(QWidget* parent, const QString& title, const QString& filters);
[[nodiscard]] QStringList askFilesToOpen(QWidget* parent, const QString& title, const QString& filters);
[[nodiscard]] QString askFolder(QWidget* parent, const QString& title);
/// Adds the chosen filter's ending to a name that has none. `suggestion` may be any text, such as a horizon's name.
/// `chosenFilter` receives the index of the filter.
[[nodiscard]] QString askFileToSave(QWidget* parent, const QString& title, const QString& filters,
                                    const QString& suggestion = {}, int* chosenFilter = nullptr);

}  // namespace nipwave::gui
