# What the widgets, the window and their tests share.
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Concurrent PrintSupport Svg LinguistTools)
find_package(Qwt REQUIRED)

# Precompiled: nearly every file of the window parses these.
set(NIPWAVE_QT_HEADERS
  <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QFormLayout> <QHeaderView> <QLabel> <QLineEdit> <QMenu>
  <QPainter> <QPushButton> <QSplitter> <QTableWidget> <QTimer> <QToolButton> <QtEvents> <qwt_plot.h> <qwt_plot_curve.h>
  <algorithm> <filesystem> <functional> <map> <numbers> <optional> <span> <variant>)
