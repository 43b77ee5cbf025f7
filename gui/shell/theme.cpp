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
    TintedIcon(QByteArray svg, const QColor& colour) : _svg(std::move(svg)), _colour(colour) {}

    QIconEngine* clone() const override { return new TintedIcon(_svg, _colour); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override {
        const QPalette palette = QApplication::palette();
        QColor colour = _colour.isValid() ? _colour : palette.color(QPalette::ButtonText);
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
    QColor _colour;
};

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
QProgressBar { border: none; border-radius: 3px; background: palette(mid); max-height: 6px; }
QProgressBar::chunk { border-radius: 3px; background: palette(highlight); }
QLabel#heading { font-size: 12pt; font-weight: bold; }
QLabel#subheading { font-weight: bold; padding-top: 6px; }
QLabel#hint { color: palette(dark); }
)";

} // namespace

void applyTheme() {
    QApplication::setStyle("Fusion");
    QApplication::setPalette(lightPalette());
    qApp->setStyleSheet(styleSheet);
    QApplication::setWindowIcon(icon("zonda"));
}

Tone toneOf(Status status) {
    if (status == Status::Diverged || status == Status::NotConverged)
        return Tone::Bad;
    return status == Status::Stopped ? Tone::Warning : Tone::Good;
}

QColor toneColour(Tone tone) {
    switch (tone) {
    case Tone::Good:
        return {0x1e8449};
    case Tone::Warning:
        return {0xb26a00};
    case Tone::Bad:
        return {0xc62828};
    case Tone::Neutral:
        break;
    }
    return QApplication::palette().color(QPalette::Highlight);
}

QIcon icon(const QString& name, const QColor& colour) {
    linkIcons();
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIcon(file.readAll(), colour)) : QIcon();
}

QIcon toneIcon(Tone tone) {
    constexpr std::array names{"solve", "done", "warning", "error"};
    return icon(names.at(static_cast<std::size_t>(tone)), toneColour(tone));
}

} // namespace zonda::gui
