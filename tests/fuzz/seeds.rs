//! A whole file for each parser.

use crate::files::makers::{Sample, patched};
use crate::files::{rig, text, workbook};
use crate::mutation::Source::{self, Archive, File};
use crate::readers::{calibration, cases, films, friction, picture, surface};

/// It says whether it read the file, and panics at a result that is not sound.
type Reader = fn(&[u8]) -> bool;

type Seed = (String, Source, Reader);

const FILMS: &str = "Rig 2\nT (°C)\tSpeed (mm/s)\thc (nm)\thmin (nm)\n40\t100\t80.5\t41\n40\t200\t128\t70\n\
    40\t400\t205\t118\n80\t100\t25\t12\n80\t200\t41\t20\n80\t400\t66\t35\nMean\t233\t91\t49\n";
const CASES: &str =
    "Case\tLoad\tSpeed\tRa1 (nm)\tRz2 (nm)\n\tkN\tm/s\n\"A\"\t1.5\t0.1\t20\t100\nB\t250 N\t2\t\t\n";
const BEARINGS: &str = "Bearing;Fr (kN);Speed (r/min);Oil;T (°C)\n6310-2RS1/C3;5;1500;VG 68;70\n";
const FRICTION: &str = "Speed (m/s),SRR (%),Friction,Load (N)\n1,1,0.02,20\n1,5,0.04,20\n1,20,0.05,20\n\
    2,1,0.01,20\n2,5,0.03,20\n2,20,0.04,20\n";

fn book(sheet: &str) -> Source {
    let cover =
        "Report\t<c s=\"2\"><v>45413</v></c>\t<c s=\"1\"><v>0.5</v></c>\t<c s=\"3\"><v>2</v></c>";
    let parts = workbook::parts(&[("Cover", cover), ("Data", sheet)]);
    Archive(parts.into_iter().map(|(path, xml)| (path, xml.into())).collect())
}

fn x3p(xml: String, heights: Vec<u8>) -> Source {
    Archive(vec![("main.xml".into(), xml.into()), ("data.bin".into(), heights)])
}

/// A colour profile with one curve, in a JPEG's and in a BMP's header.
fn images(curve: &[u8]) -> [Source; 2] {
    let profile = [&[0; 131][..], b"\x01kTRC\0\0\0\x90\0\0\0\0", curve].concat();
    let length = (profile.len() as u16 + 16).to_be_bytes();
    let jpeg = [&b"\xff\xd8\xff\xe2"[..], &length, b"ICC_PROFILE\0\x01\x01", &profile].concat();
    let fields: [(usize, &[u8]); 4] = [(0, b"BM"), (14, &[124]), (70, b"DEBM"), (126, &[124])];
    let header =
        fields.iter().fold(vec![0; 138], |header, (at, bytes)| patched(header, *at, bytes));
    [File(jpeg), File([header, profile].concat())]
}

pub fn all() -> Vec<Seed> {
    let file = |text: &str| File(text.into());
    let trace = "x (mm);z (µm)\n".to_owned() + &text::profile(|x, z| format!("{x};{z}"));
    let points = "x_um y_um z_nm\n".to_owned() + &text::points(|x, y, z| format!("{x} {y} {z}"));
    let sheet = String::from_iter(
        workbook::mitutoyo(",", "CUV R").lines().take(120).map(|line| line.to_owned() + "\n"),
    );
    let linked = "<DataLink><PointDataLink>data.bin</PointDataLink></DataLink>";
    let binary = text::main_xml("<DataType>I</DataType><Increment>1e-9</Increment>", linked);
    let greys = String::from_iter((0..40).map(|i| format!("{i},{}\n", 100 + 7 * (i % 9))));
    let [jpeg, _] = images(
        b"para\0\0\0\0\0\x03\0\0\0\x02\x66\x66\0\0\xf2\xa7\0\0\x0d\x59\0\0\x13\xd0\0\0\x0a\x5b",
    );
    let [_, bmp] = images(b"curv\0\0\0\0\0\0\0\x03\0\0\x40\0\xff\xff");
    let named: [(&str, Source, Reader); 25] = [
        ("profile", file(&trace), surface),
        (
            "profile in UTF-16",
            File(trace.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            surface,
        ),
        ("points", file(&points), surface),
        ("matrix", file(&text::gwyddion()), surface),
        ("Keyence's text", file(&text::keyence(&[3])), surface),
        ("Zygo's text", file(&text::zygo("1e-6")), surface),
        ("Mitutoyo's sheet", file(&sheet), surface),
        ("ASCII SDF", file(&text::sdf()), surface),
        ("inline X3P", x3p(text::inline_xml(), Vec::new()), surface),
        ("binary X3P", x3p(binary, (0..240).collect()), surface),
        ("surface workbook", book(&text::gwyddion()), surface),
        ("films", file(FILMS), films),
        ("films workbook", book(FILMS), films),
        ("EHD", file(&rig::ehd()), films),
        ("MTM", file(&rig::mtm()), friction),
        ("friction", file(FRICTION), friction),
        ("cases", file(CASES), cases),
        ("cases workbook", book(CASES), cases),
        ("bearings", file(BEARINGS), cases),
        ("calibration", file(&rig::calibration()), calibration),
        ("greys", file(&greys), picture),
        ("PNG", File(rig::png(16, |x, y| [x as u8, y as u8, 9])), picture),
        ("JPEG's profile", jpeg, picture),
        ("BMP's profile", bmp, picture),
        ("al3d with a filter", File(Sample::AREA.al3d(None)), surface),
    ];
    let makers = [("area", Sample::AREA), ("profile", Sample::PROFILE)].into_iter().flat_map(
        |(shape, sample)| {
            let seed = move |(ending, bytes)| -> Seed {
                (format!("{shape} {ending}"), File(bytes), surface)
            };
            sample.in_every_format().into_iter().map(seed)
        },
    );
    named
        .into_iter()
        .map(|(name, source, reader)| (name.into(), source, reader))
        .chain(makers)
        .collect()
}
