use super::fixture::*;
use oilfilm::ErrorCode;

const STEPS: [f64; 2] = [2e-6, 3e-6];
const LINK: &str = "<PointDataLink>bindata/data.bin</PointDataLink>";

fn inline(xml: &str) -> Vec<u8> {
    zip(&[("main.xml", xml.as_bytes())], true)
}

fn packed<const N: usize>(bytes: impl Fn(f64) -> [u8; N]) -> Vec<u8> {
    (0..NX * NY).map(height).flat_map(bytes).collect()
}

#[test]
fn ascii_sdf() {
    assert_area(&open(sdf()), STEPS, 1e-9, &[7]);
    assert_refused(sdf().replace("BAD", "oops"), "file", "Line 9: “oops”");
    assert_refused(sdf().replace("= 10", "= 11"), "file", "Line 18: the file is cut short");
    assert_refused(sdf().replace("= 10", "= 9"), "file", "Line 18: there are more");
    assert_refused(sdf().replace("Zscale", "Z"), "file", "no Zscale");
    let error = assert_refused(sdf().replace("= 10", "= 9e9"), "file", "limit");
    assert_eq!(error.code, ErrorCode::TooLarge);
}

#[test]
fn x3p_of_every_data_type() {
    assert_area(&open(inline(&inline_xml())), STEPS, 1e-9, &[7]);
    for (kind, increment, offset, data) in [
        ("I", 1e-13, 0.0, packed(|z| ((1e4 * z).round() as i16).to_le_bytes())),
        ("L", 1e-15, 5e-9, packed(|z| ((1e6 * (z - 5.0)).round() as i32).to_le_bytes())),
        ("F", 1e-9, 0.0, packed(|z| (z as f32).to_le_bytes())),
        ("D", 1.0, 0.0, packed(|z| (1e-9 * z).to_le_bytes())),
    ] {
        let axis = format!(
            "<DataType>{kind}</DataType><Increment>{increment:e}</Increment><Offset>{offset:e}</Offset>"
        );
        let xml = main_xml(&axis, &format!("<DataLink>{LINK}</DataLink>"));
        for is_deflated in [false, true] {
            let members: [(&str, &[u8]); 3] = [
                ("__MACOSX/a/._main.xml", b"\0"),
                ("a/bindata/data.bin", &data),
                ("a/main.xml", xml.as_bytes()),
            ];
            assert_area(&open(zip(&members, is_deflated)), STEPS, 1e-9, &[]);
        }
    }
}

#[test]
fn x3p_gaps_by_nan_and_by_a_mask_with_the_lowest_bit_first() {
    let links = format!("<DataLink>{LINK}<ValidPointsLink>valid.bin</ValidPointsLink></DataLink>");
    let xml = main_xml("<DataType>D</DataType>", &links);
    let mut data = packed(f64::to_le_bytes);
    data[..8].copy_from_slice(&f64::NAN.to_le_bytes());
    let mut mask = [0xff; 15];
    mask[1] = 0b1111_1101;
    let file = |data: &[u8], mask: &[u8]| {
        zip(&[("main.xml", xml.as_bytes()), ("bindata/data.bin", data), ("valid.bin", mask)], true)
    };
    assert_area(&open(file(&data, &mask)), STEPS, 1.0, &[0, 9]);
    assert_refused(file(&data, &mask[1..]), "file", "mask");
    assert_refused(file(&data[8..], &mask), "file", "952 bytes");
    assert_refused(inline(&xml), "file", "lacks “bindata/data.bin”");
}

#[test]
fn x3p_that_is_no_grid_is_refused() {
    for (from, to, cause) in [
        ("SUR", "PCL", "point cloud"),
        ("<SizeZ>1", "<SizeZ>2", "layers"),
        ("<SizeX>12", "<SizeX>12000000", "limit"),
        ("<Datum/>", "", "119 heights"),
        ("<Datum/>", "<Datum>x</Datum>", "Line 4 of main.xml"),
    ] {
        assert_refused(inline(&inline_xml().replace(from, to)), "file", cause);
    }
}

#[test]
fn an_archive_unpacks_to_no_more_than_it_states_or_the_limit() {
    let stating = |size: u32| {
        let mut archive = inline(&inline_xml());
        let entry = archive.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
        archive[entry + 24..][..4].copy_from_slice(&size.to_le_bytes());
        archive
    };
    let error = assert_refused(stating(800_000_001), "file", "limit is 800 MB");
    assert_eq!(error.code, ErrorCode::TooLarge);
    assert_refused(stating(100), "file", "damaged");
}

#[test]
fn a_file_that_states_its_size_is_refused_when_cut() {
    let (sdf, archive) = (sdf(), zip(&[("main.xml", inline_xml().as_bytes())], true));
    for whole in [&sdf.as_bytes()[..sdf.find("\n*\nOp").unwrap()], &archive[..archive.len() - 2]] {
        for length in 0..whole.len() {
            assert!(
                oilfilm::read_surface(&whole[..length], &Default::default()).is_err(),
                "{length}"
            );
        }
    }
}
