#include "gui/report/pages.h"

#include "core/base/text.h"
#include "gui/document/strings.h"
#include "gui/report/pagination.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextTable>

namespace zonda::gui {
namespace {

constexpr int textHeight = 985;
constexpr int cellPadding = 4; ///< above a row's text, as in the style

/// In the part of CSS that both Qt and browsers know.
constexpr auto commonStyle = R"(
h1 { color: #14385c; margin: 0; }
h2 { color: #14385c; margin: 0; }
h3, p { margin: 0; }
table { border-collapse: collapse; }
th { background-color: #e9eef4; padding: 4px 7px; }
td { border-bottom: 1px solid #d5dce4; padding: 4px 7px; vertical-align: top; }
td.good-box { background-color: #e6f4ea; border: 1px solid #1e7d43; padding: 9px 12px; }
td.caution-box { background-color: #fff4dc; border: 1px solid #a86400; padding: 9px 12px; }
td.bad-box { background-color: #fde8e6; border: 1px solid #c0281c; padding: 9px 12px; }
.good { color: #1e7d43; font-weight: bold; }
.caution { color: #a86400; font-weight: bold; }
.bad { color: #c0281c; font-weight: bold; }
.strong { font-weight: bold; }
.quiet { color: #5b6775; }
)";

constexpr auto browserStyle = R"(
body { font: 15px/1.45 system-ui, sans-serif; color: #1c242d; background: #fff; max-width: 56em; margin: 2em auto;
       padding: 0 1em; overflow-wrap: anywhere; }
img { width: 100%; }
div { break-inside: avoid; }
)";

QFont paperFont(int pixels) {
    QFont font("DejaVu Sans");
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // a search of the PDF would miss words with ligatures
    return font;
}

std::unique_ptr<QTextDocument> laidOut(const QString& html, QPdfWriter& paper) {
    auto text = std::make_unique<QTextDocument>();
    text->documentLayout()->setPaintDevice(&paper);
    text->setDefaultFont(paperFont(12));
    text->setDefaultStyleSheet(commonStyle);
    text->setDocumentMargin(0);
    text->setUseDesignMetrics(true);
    text->setHtml(html);
    text->setTextWidth(Pages::width);
    return text;
}

double heightOf(const QImage& image) {
    return image.isNull() ? 0 : 1.0 * Pages::width * image.height() / image.width();
}

double roomFor(const QImage& image) {
    return image.isNull() ? 0 : heightOf(image) + 4;
}

/// The heights at which a text starts, may be cut, and ends.
std::vector<double> cutsOf(QTextDocument& text) {
    std::vector<double> cuts{0};
    const auto* table = qobject_cast<QTextTable*>(text.rootFrame()->childFrames().value(0));
    for (int row = 1; table && row < table->rows(); ++row)
        cuts.push_back(
            text.documentLayout()->blockBoundingRect(table->cellAt(row, 0).firstCursorPosition().block()).top() -
            cellPadding);
    cuts.push_back(text.size().height());
    return cuts;
}

/// What lies between `top` and `bottom` of a text that starts at `origin`.
void paintText(QPainter& painter, QTextDocument& text, double origin, double top, double bottom) {
    const QRectF part(-1, top - origin, Pages::width + 2, bottom - top);
    painter.save();
    painter.translate(0, origin);
    painter.setClipRect(part.adjusted(0, -1, 0, 1));
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = part.adjusted(0, 1, 0, -1); // or a search would find the next row here too, unseen
    text.documentLayout()->draw(&painter, context);
    painter.restore();
}

void paintFooter(QPainter& painter, const QString& title, int page, int pages) {
    const QRectF line(0, textHeight + 16, Pages::width, 20);
    painter.setPen(QColor(0xd5dce4));
    painter.drawLine(line.topLeft(), line.topRight());
    painter.setPen(QColor(0x5b6775));
    painter.setFont(paperFont(10));
    painter.drawText(line, Qt::AlignBottom, painter.fontMetrics().elidedText(title.simplified(), Qt::ElideRight, 540));
    painter.drawText(line, Qt::AlignBottom | Qt::AlignRight, qt(Text::tr("Page {0} of {1}").with(page, pages)));
}

} // namespace

Markup Markup::styled(const char* style, const Markup& content) {
    Markup result;
    result.html = QStringLiteral("<span class='%1'>%2</span>").arg(style, content.html);
    return result;
}

Markup Markup::operator+(const Markup& other) const {
    Markup result = *this;
    result.html += other.html;
    return result;
}

Pages::Pages(QString title, const QString& subtitle) : _title(std::move(title)) {
    _blocks.push_back({"<h1>" + _title.toHtmlEscaped() + "</h1>"});
    paragraph(Markup::styled("quiet", subtitle));
}

void Pages::heading(const QString& text) {
    _blocks.push_back({"<h2>" + text.toHtmlEscaped() + "</h2>", {}, 26, true});
}

void Pages::subheading(const QString& text) {
    _blocks.push_back({"<h3>" + text.toHtmlEscaped() + "</h3>", {}, 14, true});
}

void Pages::paragraph(const Markup& text) {
    _blocks.back().leadsOn = true;
    _blocks.push_back({"<p>" + text.html + "</p>"});
}

void Pages::notice(const char* style, const QString& headline, const QString& text) {
    _blocks.push_back({QStringLiteral("<table width='100%'><tr><td class='%1-box'>%2<br>%3</td></tr></table>")
                           .arg(style, Markup::styled(style, headline).html, text.toHtmlEscaped()),
                       {},
                       14});
}

void Pages::table(const std::vector<Column>& columns, const Rows& rows) {
    const auto cell = [&](const char* tag, std::size_t c, const Markup& content) {
        return QStringLiteral("<%1 width='%2%' align='%3'>%4</%1>")
            .arg(tag, QString::number(columns[c].percent), columns[c].numeric ? "right" : "left", content.html);
    };
    QString headings;
    for (std::size_t c = 0; c < columns.size(); ++c)
        headings += cell("th", c, columns[c].heading);
    const bool headed = std::ranges::any_of(columns, [](const Column& column) { return !column.heading.isEmpty(); });
    QString html = headed ? "<tr>" + headings + "</tr>\n" : QString();
    for (const std::vector<Markup>& row : rows) {
        html += "<tr>";
        for (std::size_t c = 0; c < columns.size(); ++c)
            html += cell("td", c, row.at(c));
        html += "</tr>\n";
    }
    if (!rows.empty())
        _blocks.push_back({.html = "<table width='100%'>" + html + "</table>", .headed = headed});
}

void Pages::figure(const QImage& image, const QString& caption) {
    const QString text = qt(Text::tr("Figure {0}. {1}").with(++_figures, caption.toStdString()));
    _blocks.push_back({"<p class='quiet'>" + text.toHtmlEscaped() + "</p>", image, 12});
}

QByteArray Pages::html() const {
    const QString language = qt(Text::tr("lang=\"en\""));
    QString page = QStringLiteral("<!DOCTYPE html>\n<html %1>\n<head>\n<meta charset='utf-8'>\n<meta name='viewport' "
                                  "content='width=device-width, initial-scale=1'>\n<title>%2</title>\n"
                                  "<style>%3%4</style>\n</head>\n<body>\n")
                       .arg(language, _title.toHtmlEscaped(), commonStyle, browserStyle);
    for (const Block& block : _blocks) {
        page += QStringLiteral("<div style='margin-top: %1px'>").arg(block.spaceAbove * 3 / 2);
        if (!block.image.isNull()) {
            QBuffer png;
            block.image.save(&png, "PNG");
            page += "<img alt='' src='data:image/png;base64," + png.data().toBase64() + "'>";
        }
        page += block.html + "</div>\n";
    }
    return (page + "</body>\n</html>\n").toUtf8();
}

QByteArray Pages::pdf() const {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter paper(&file);
    paper.setTitle(_title);
    paper.setCreator("Zonda");
    paper.setResolution(96);
    paper.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {15, 16, 15, 8}, QPageLayout::Millimeter});

    std::vector<std::unique_ptr<QTextDocument>> texts;
    std::vector<Strip> strips;
    for (std::size_t b = 0; b < _blocks.size(); ++b) {
        const Block& block = _blocks[b];
        texts.push_back(laidOut(block.html, paper));
        const std::vector<double> cuts = cutsOf(*texts.back());
        const std::size_t count = cuts.size() - 1;
        // Neither the first two rows of a table nor its last two are parted.
        for (std::size_t k = 0; k < count; ++k)
            strips.push_back({b, k == 0 ? -roomFor(block.image) : cuts[k], cuts[k + 1],
                              k == 0 ? 1.0 * block.spaceAbove : 0,
                              k + 1 == count ? block.leadsOn : k < (block.headed ? 2U : 1U) || k + 2 == count,
                              block.headed && k > 0 ? cuts[1] : 0});
    }
    const std::vector<Strip> placed = paginated(strips, textHeight);

    QPainter painter(&paper);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    const int pages = static_cast<int>(std::ceil(placed.back().bottom() / textHeight));
    for (int page = 0; page < pages; ++page) {
        if (page > 0)
            paper.newPage();
        for (const Strip& strip : placed) {
            const double top = strip.top - page * textHeight;
            if (top >= textHeight || top + strip.height() <= 0)
                continue;
            if (const QImage& image = _blocks[strip.block].image; !image.isNull())
                painter.drawImage(QRectF(0, top, width, heightOf(image)), image);
            paintText(painter, *texts[strip.block], top - strip.from, std::max(top, 0.0),
                      std::min<double>(top + strip.height(), textHeight));
        }
        paintFooter(painter, _title, page + 1, pages);
    }
    painter.end();
    return file.data();
}

} // namespace zonda::gui
