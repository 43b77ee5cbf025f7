#include "gui/shell/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

// Outside the namespace, as Q_INIT_RESOURCE demands.
static void linkIcons() {
    Q_INIT_RESOURCE(icons);
}

namespace zonda::gui {
namespace {

/// Draws an SVG with its "currentColor" replaced, so that one set of icons serves every palette and state.
class TintedIcon : public QIconEngine {
public:
    TintedIcon(QByteArray svg, std::function<QColor()> colour) : _svg(std::move(svg)), _colour(std::move(colour)) {}

    QIconEngine* clone() const override { return new TintedIcon(_svg, _colour); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override {
        const QPalette palette = QApplication::palette();
        QColor colour = _colour().isValid() ? _colour() : palette.color(QPalette::ButtonText);
        if (mode == QIcon::Disabled)
            colour = palette.color(QPalette::Disabled, QPalette::ButtonText);
        QSvgRenderer(QByteArray(_svg).replace("currentColor", colour.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QByteArray _svg;
    std::function<QColor()> _colour; ///< asked each time, since the theme may change
};

QIcon tintedIcon(const QString& name, const std::function<QColor()>& colour) {
    linkIcons();
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIcon(file.readAll(), colour)) : QIcon();
}

QPalette lightPalette() {
    QPalette palette(QColor(0xf7f8fa), QColor(0xf3f5f7));
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::AlternateBase, QColor(0xf6f8fa));
    palette.setColor(QPalette::Mid, QColor(0xd3d9e0));
    palette.setColor(QPalette::Midlight, QColor(0xdeebf7));
    palette.setColor(QPalette::Dark, QColor(0x66717e));
    palette.setColor(QPalette::Highlight, QColor(0x1769aa));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, QColor(0x87919d));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0x26303b));
        palette.setColor(QPalette::Disabled, role, QColor(0xa9b1bb));
    }
    return palette;
}

QPalette darkPalette() {
    QPalette palette(QColor(0x333b45), QColor(0x272d35));
    palette.setColor(QPalette::Base, QColor(0x1e232a));
    palette.setColor(QPalette::AlternateBase, QColor(0x242a32));
    palette.setColor(QPalette::Mid, QColor(0x434c58));
    palette.setColor(QPalette::Midlight, QColor(0x2c4661));
    palette.setColor(QPalette::Dark, QColor(0xa0abb8));
    palette.setColor(QPalette::Highlight, QColor(0x3a8bd0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(0x6fb6f0));
    palette.setColor(QPalette::PlaceholderText, QColor(0x84909d));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0xe2e7ed));
        palette.setColor(QPalette::Disabled, role, QColor(0x6a7582));
    }
    return palette;
}

// Colours come from the palette alone, so that another palette is another theme.
constexpr auto styleSheet = R"(
QToolBar { border: none; border-bottom: 1px solid palette(mid); padding: 3px 6px; spacing: 2px;
           background: palette(window); }
QToolBar#header { padding: 0 4px 0 0; min-height: 30px; max-height: 30px; }
QToolBar::separator { width: 1px; margin: 5px 6px; background: palette(mid); }
QToolButton { border: none; border-radius: 4px; padding: 4px; }
QToolButton:hover, QToolButton:checked { background: palette(midlight); }
QToolButton::menu-indicator { image: none; }
QToolButton#primary { padding: 4px 12px 4px 8px; font-weight: bold; }
QToolButton#primary:enabled { background: palette(highlight); color: palette(highlighted-text); }
QPushButton#next { border: none; border-radius: 4px; padding: 6px 18px; font-weight: bold; background: palette(mid); }
QPushButton#next:enabled { background: palette(highlight); color: palette(highlighted-text); }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QFileDialog { min-width: 800px; min-height: 480px; }
QSplitter::handle { background: palette(mid); }
QStatusBar { border-top: 1px solid palette(mid); }
QStatusBar::item { border: none; }
QTabWidget::pane { border: none; border-top: 1px solid palette(mid); }
QTabBar::tab { padding: 6px 12px; border: none; border-bottom: 2px solid transparent; }
QTabBar::tab:selected { border-bottom-color: palette(highlight); color: palette(highlight); }
QTreeView::item { padding: 2px 0; }
QTreeView { selection-background-color: palette(midlight); selection-color: palette(text); outline: 0; }
QHeaderView::section { border: none; border-bottom: 1px solid palette(mid); padding: 4px;
                       background: palette(base); color: palette(dark); }
QLineEdit { border: 1px solid palette(mid); border-radius: 3px; padding: 3px; background: palette(base); }
QLineEdit:focus { border-color: palette(highlight); }
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked {
    border: 1px solid palette(dark); border-radius: 2px; background: palette(base); width: 12px; height: 12px; }
QProgressBar { border: none; border-radius: 3px; background: palette(mid); max-height: 6px; }
QProgressBar::chunk { border-radius: 3px; background: palette(highlight); }
QLabel#heading { font-size: 12pt; font-weight: bold; }
QLabel#subheading { font-weight: bold; padding-top: 6px; }
QLabel#title { font-size: 24pt; font-weight: bold; color: palette(highlight); }
QLabel#strong { font-weight: bold; }
QFrame#notice { background: palette(midlight); }
QPushButton#card { border: 1px solid palette(mid); border-radius: 6px; background: palette(base); outline: 0; }
QPushButton#card:hover, QPushButton#card:focus { border-color: palette(highlight); }
QListWidget#recent, QListWidget#gallery { background: transparent; }
QListWidget#recent::item, QListWidget#gallery::item { padding: 3px; border-radius: 4px; color: palette(text); }
QListWidget#recent::item:hover:enabled, QListWidget#gallery::item:hover { background: palette(midlight); }
QLabel#hint { color: palette(dark); }
)";

} // namespace

void applyTheme(bool dark) {
    qApp->setStyleSheet({}); // a style sheet holds on to the colours that it first met
    QApplication::setStyle("Fusion");
    QApplication::setPalette(dark ? darkPalette() : lightPalette());
    qApp->setStyleSheet(styleSheet);
    QApplication::setWindowIcon(icon("zonda"));
}

Tone toneOf(Status status) {
    if (status == Status::Diverged || status == Status::NotConverged)
        return Tone::Bad;
    return status == Status::Stopped ? Tone::Warning : Tone::Good;
}

QColor toneColour(Tone tone) {
    const bool dark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    switch (tone) {
    case Tone::Good:
        return dark ? 0x5cc98a : 0x1e8449;
    case Tone::Warning:
        return dark ? 0xf0b04a : 0xb26a00;
    case Tone::Bad:
        return dark ? 0xff7b72 : 0xc62828;
    case Tone::Neutral:
        break;
    }
    return QApplication::palette().color(QPalette::Highlight);
}

QIcon icon(const QString& name, const QColor& colour) {
    return tintedIcon(name, [colour] { return colour; });
}

QIcon toneIcon(Tone tone) {
    constexpr std::array names{"solve", "done", "warning", "error"};
    return tintedIcon(names.at(static_cast<std::size_t>(tone)), [tone] { return toneColour(tone); });
}

} // namespace zonda::gui
