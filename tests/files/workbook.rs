//! Workbooks, laid out as Excel writes them.

use super::zip;
use std::fmt::Write;

/// Styles 1 to 4 show a percentage, a date, kN and thousands of N.
const STYLES: &str = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0\ &quot;kN&quot;"/>
<numFmt numFmtId="165" formatCode="[Red]0.0,&quot; kN&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>"#;

fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

/// Each part's path and XML. A sheet is text with tabs. A cell that begins with `<` is its own XML, one
/// that begins with `'` is text, and a sheet whose name begins with `_` is hidden.
pub fn parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    let (mut strings, mut listed, mut links) = (Vec::new(), String::new(), String::new());
    let mut parts = Vec::new();
    for (index, (name, text)) in sheets.iter().enumerate() {
        let mut xml = "<?xml version=\"1.0\"?>\r\n<worksheet><sheetData>".to_owned();
        for (row, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty()) {
            write!(xml, "<row r=\"{row}\">").unwrap();
            for (column, cell) in line.split('\t').enumerate().filter(|(_, cell)| !cell.is_empty())
            {
                let place = format!("<c r=\"{}{row}\"", letters(column));
                if let Some(own) = cell.strip_prefix("<c") {
                    write!(xml, "{place}{own}")
                } else if cell.parse::<f64>().is_ok_and(f64::is_finite) {
                    write!(xml, "{place}><v>{cell}</v></c>")
                } else {
                    let text = cell.trim_start_matches('\'').replace('&', "&amp;");
                    strings.push(format!("<si><r><t>{text}</t></r><rPh><t>yomi</t></rPh></si>"));
                    write!(xml, "{place} t=\"s\"><v>{}</v></c>", strings.len() - 1)
                }
                .unwrap();
            }
            xml += "</row>";
        }
        let state = if name.starts_with('_') { "hidden" } else { "visible" };
        listed += &format!("<sheet name=\"{name}\" state=\"{state}\" r:id=\"id{index}\"/>");
        links += &link(&format!("id{index}"), "worksheet", &format!("/xl/worksheets/{index}.xml"));
        parts.push((format!("xl/worksheets/{index}.xml"), xml + "</sheetData></worksheet>"));
    }
    links +=
        &(link("a", "sharedStrings", "sharedStrings.xml") + &link("b", "styles", "styles.xml"));
    parts.extend([
        ("xl/workbook.xml".into(), format!("<workbook><sheets>{listed}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        ("xl/sharedStrings.xml".into(), format!("<sst>{}</sst>", strings.concat())),
        ("xl/styles.xml".into(), STYLES.into()),
    ]);
    parts
}

fn link(id: &str, kind: &str, target: &str) -> String {
    format!("<Relationship Id=\"{id}\" Type=\"http://example.org/{kind}\" Target=\"{target}\"/>")
}

pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let parts = parts(sheets);
    zip(&Vec::from_iter(parts.iter().map(|(path, xml)| (path.as_str(), xml.as_bytes()))), true)
}

/// A SurfTest's data sheet, with 400 points of a sine of 2 µm and 100 µm, at a mean of 0.1 µm.
pub fn mitutoyo(separator: &str, curve: &str) -> String {
    let results =
        ["Ra     1.275  µm      ", "Rkµ    1.500    ", "Mr1    5.822  %  ", "RSm  100.0 µm"];
    let settings =
        ["CUT 0.25mm", "N 4", curve, "FIL GAUSS", "STD ISO 1997", "LS  2.5µm", "STP 2.5"];
    let row = |i: usize| {
        let z = 0.1 + 2.0 * (std::f64::consts::TAU * i as f64 / 40.0).sin();
        let [result, setting] =
            [&results[..], &settings].map(|all| all.get(i).copied().unwrap_or(""));
        let bearing = if i < 100 { format!("{i}{separator}{}", 99 - i) } else { separator.into() };
        let profile = format!("{:.4}{separator}{z:.4}", 0.0025 * (i + 1) as f64);
        [result, setting, &bearing, &profile, &bearing].join(separator) + "\r\n"
    };
    (0..400).map(row).collect()
}
