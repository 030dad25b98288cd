use super::fixture::*;
use crate::support::assert_close;
use oilfilm::surface::read::preview_surface;
use serde_json::json;

fn clean() -> String {
    "x (mm),z (µm)\n".to_owned() + &profile(|x, z| format!("{x},{z}"))
}

#[test]
fn every_encoding_and_line_end() {
    for end in ["\n", "\r\n", "\r", "\r\r\n"] {
        let text = clean().replace('\n', end);
        let marked = format!("\u{feff}{text}");
        let mut files = vec![text.chars().map(|c| c as u8).collect::<Vec<u8>>()];
        for text in [text, marked] {
            files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
            files.push(text.into_bytes());
        }
        for file in files {
            assert_profile(&open(file), 0.5e-3, 1e-6, &[]);
        }
    }
}

#[test]
fn every_separator_quote_and_decimal_mark() {
    for separator in [",", ", ", ";", "\t", " ", "   ", "|"] {
        for (mark, quote) in [(".", ""), (".", "\""), (",", ""), (",", "\"")] {
            if separator.starts_with(mark) && quote.is_empty() {
                continue;
            }
            let row = |x: &str, z: &str| format!("{quote}{x}{quote}{separator}{quote}{z}{quote}");
            let rows = profile(|x, z| row(&x.to_string(), &z.to_string()).replace('.', mark));
            let text = format!("Disc 3, after 20 h\n\n{}\n{rows}\n\n", row("x (mm)", "z (µm)"));
            assert_profile(&open(text), 0.5e-3, 1e-6, &[]);
        }
    }
}

#[test]
fn units_however_they_are_spelt() {
    let rows = profile(|x, z| format!("{x}\t{z}"));
    for header in [
        "X [mm]\tZ [um]",
        "x in mm\tz in μm",
        "x / mm\tz / µm",
        "x_mm\tz_um",
        "X (MM)\tZ (\u{39c}M)",
        "X: mm\tZ: um",
        "X （mm）\tZ （µm）",
        "X[mm]\t\tZ[Âµm]",
        "# Distance (millimetres)\tHeight (microns)",
        "Lateral mm\tRaw Micrometer",
        "x\tz\nmm\tµm",
        "X\tY\n[mm]\t[µm]",
        "x (mm)\tz (µm)\n-\t-",
        "X unit: mm\nZ unit: um",
    ] {
        assert_profile(&open(format!("{header}\n{rows}")), 0.5e-3, 1e-6, &[]);
    }
    assert_profile(&open(format!("x (in)\tz (µin)\n{rows}")), 0.0127, 25.4e-9, &[]);
}

#[test]
fn points_in_any_order_of_rows_and_columns() {
    let text = points(|x, y, z| format!("{z},{},{}", 3.0 * y as f64 - 7.0, 2 * x + 100));
    let mut rows: Vec<&str> = text.lines().collect();
    rows.remove(17);
    for seed in 0..20 {
        fastrand::Rng::with_seed(seed).shuffle(&mut rows);
        let file = open(format!("z (nm),y (µm),x (mm)\n{}", rows.join("\n")));
        assert_area(&file, [2e-3, 3e-6], 1e-9, &[17]);
        assert_noted(&file, "no row for 1 of");
    }
    let text = profile(|x, z| format!("{x},{z}"));
    let backwards: Vec<&str> = text.lines().rev().collect();
    assert_profile(&open(format!("x_mm,z_um\n{}", backwards.join("\n"))), 0.5e-3, 1e-6, &[]);
}

#[test]
fn missing_points_however_they_are_marked() {
    for gap in ["", "NaN", "#N/A", "***", "---", "No Data", "-9999", "-99.999", "-32768", "3.4e38"]
    {
        let text = clean().replace(&format!("\n3.5,{}", height(7)), &format!("\n3.5,{gap}"));
        assert_profile(&open(text), 0.5e-3, 1e-6, &[7]);
    }
    let rows = profile(|x, z| format!("{x};{z};{}", u8::from(x != 3.5)));
    assert_profile(&open(format!("X;Y;valid\n[mm];[mm];[1/0]\n{rows}")), 0.5e-3, 1e-3, &[7]);
}

#[test]
fn rounded_positions_give_the_true_step() {
    let rows: String =
        (0..2000).map(|i| format!("{:.1},{}\n", 0.15625 * i as f64, plain(i))).collect();
    let file = open(format!("x (µm),z (µm)\n{rows}"));
    assert_eq!((file.nx, file.missing), (2000, 0));
    assert_close(file.dx, 0.15625e-6, 1e-5);
}

#[test]
fn matrices_with_a_size_or_with_labels() {
    assert_area(&open(gwyddion()), [2e-6, 3e-6], 1e-9, &[]);
    let german = gwyddion().replace("Width", "Breite").replace("Height", "Höhe").replace('.', ",");
    assert_area(&open(german), [2e-6, 3e-6], 1e-9, &[]);

    let xs: String = (0..NX).map(|x| format!(",{}", 2 * x)).collect();
    let rows =
        matrix(
            ",",
            |i| if i % NX == 0 { format!("{},{}", 3 * i / NX, plain(i)) } else { plain(i) },
        );
    for corner in ["", "y\\x"] {
        let units = json!({ "lateralUnit": "µm", "heightUnit": "nm" });
        let file = open_with(format!("{corner}{xs}\n{rows}"), &units);
        assert_area(&file, [2e-6, 3e-6], 1e-9, &[]);
    }
}

#[test]
fn what_a_file_leaves_open_is_asked_for() {
    let rows = profile(|x, z| format!("{x} {z}"));
    assert_refused(&rows, "lateralUnit", "does not state");
    assert_refused(format!("x_mm z\n{rows}"), "heightUnit", "does not state");
    let file = open_with(&rows, &json!({ "lateralUnit": "mm", "heightUnit": "0.8 nm" }));
    assert_profile(&file, 0.5e-3, 0.8e-9, &[]);

    assert_refused(matrix(" ", plain), "step", "does not state");
    let given = json!({ "step": "2 µm", "stepY": "3 µm", "heightUnit": "nm" });
    assert_area(&open_with(matrix(" ", plain), &given), [2e-6, 3e-6], 1e-9, &[]);

    let two = "x (mm),Primary (µm),Roughness (nm)\n".to_owned()
        + &profile(|x, z| format!("{x},{},{z}", -z));
    assert_refused(&two, "zColumn", "unclear");
    let file = open_with(&two, &json!({ "xColumn": 1, "zColumn": 3 }));
    assert_profile(&file, 0.5e-3, 1e-9, &[]);
    assert_refused("x (µm);z (nm)\n0;950\n1;1.020\n", "decimal", "Line 3: “1.020” may have");
    assert_refused("x (µm)\tz (nm)\n0\t1,234\n1\t2,345\n", "decimal", "Line 2");
}

#[test]
fn the_preview_shows_where_the_numbers_start() {
    let rows = preview_surface(("Title\n".repeat(30) + &clean()).as_bytes());
    assert_eq!((rows[2].line, &rows[2].cells[1][..]), (31, "z (µm)"));
    assert_eq!(rows[4].cells, ["0.5", &plain(1)]);
}
