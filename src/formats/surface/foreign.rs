//! Files that are known but not read, and how to get their heights out.

use crate::base::Error;
use crate::formats::archive::Member;
use crate::formats::fault::fault;

const BY_GWYDDION: &str =
    "Open it in Gwyddion, which is free, and save the heights as BCR or text.";
const KEYENCE: (&str, &str) =
    ("a Keyence file", "In Keyence's analyser or viewer, export the height data as CSV.");
const OLYMPUS: (&str, &str) =
    ("an Olympus LEXT file", "In the LEXT software, export the height data as CSV or SDF.");
const NANOSCOPE: (&str, &str) = (
    "a Bruker NanoScope file",
    "In NanoScope Analysis, export the height channel as ASCII, with its header.",
);
const PICTURE: (&str, &str) =
    ("a picture, which holds no heights", "Export the measurement itself, as X3P, SDF or text.");

/// The first bytes, what the file is, and the advice.
const SIGNATURES: [(&[u8], (&str, &str)); 23] = [
    (b"VK3_", KEYENCE),
    (b"VK4_", KEYENCE),
    (b"VK6", KEYENCE),
    (b"VK7", KEYENCE),
    (b"KPK", KEYENCE),
    (b"OLYMPUSRAWFORMAT", OLYMPUS),
    (b"\\*File list", NANOSCOPE),
    (b"?*File list", NANOSCOPE),
    (
        b"\x89HDF",
        ("an HDF5 file, such as Zygo's .datx", "In Zygo's Mx, save the data as .dat or .xyz."),
    ),
    (b"GWYP", ("a Gwyddion project", "In Gwyddion, save the channel as BCR or text.")),
    (b"FRTM_GLIDERV", ("an FRT file", "In FRT's Mark III, export the topography as text.")),
    (b"WSxM file", ("a WSxM file", "In WSxM, save it as an ASCII matrix or as XYZ.")),
    (b"Binary TrueMap", ("a TrueMap file", "In TrueMap, export it as SDF or text.")),
    (b"OmniSurf3D", ("an OmniSurf3D file", "In OmniSurf3D, export it as SDF or text.")),
    (b"Zeta-Instruments", ("a KLA Zeta file", BY_GWYDDION)),
    (b"[DataSet]", ("a Nanosurf file", BY_GWYDDION)),
    (b"\x01\xb0\x93\xff", ("an NT-MDT file", BY_GWYDDION)),
    (b"fileType", ("a Keysight PicoView file", BY_GWYDDION)),
    (b"MATLAB ", ("a MATLAB file", "Write the heights as a matrix of text, with writematrix.")),
    (b"\x93NUMPY", ("a NumPy array", "Write the heights as a matrix of text, with savetxt.")),
    (b"CDF", ("a NetCDF file", "Write the heights as a matrix of text.")),
    (b"\xff\xd8\xff", PICTURE),
    (b"\x1f\x8b", ("a gzip archive", "Unpack it first.")),
];

/// These could pass for text.
const DOCUMENTS: [(&[u8], (&str, &str)); 4] = [
    (b"\x89PNG", PICTURE),
    (b"%PDF", ("a PDF document", "Export the measurement itself, as X3P, SDF or text.")),
    (b"<?xml", ("an XML document", "Export the heights as X3P, SDF or text.")),
    (b"Zygo ASCII Data File", ("Zygo's raw phase data", "In MetroPro, save it as .dat or .xyz.")),
];

fn refusal((what, advice): (&str, &str)) -> Error {
    fault(format!("This is {what}. {advice}"))
}

fn known(list: &[(&[u8], (&'static str, &'static str))], bytes: &[u8]) -> Option<Error> {
    list.iter().find(|(start, _)| bytes.starts_with(start)).map(|found| refusal(found.1))
}

/// For a file that may be text.
pub(super) fn document(bytes: &[u8]) -> Option<Error> {
    known(&DOCUMENTS, bytes)
}

/// For a file that is no text.
pub(super) fn binary(bytes: &[u8]) -> Option<Error> {
    let holds = |words: &[u8]| memchr::memmem::find(bytes, words).is_some();
    let found = match bytes {
        [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] if holds(b"<TiffTagDescData") => {
            OLYMPUS
        }
        [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] => {
            ("a TIFF file: a picture, or the scan of a Park or JPK microscope", BY_GWYDDION)
        }
        // Keyence puts a thumbnail before its archive.
        [b'B', b'M', ..] if holds(b"PK\x03\x04") => KEYENCE,
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => PICTURE,
        _ => return known(&SIGNATURES, bytes),
    };
    Some(refusal(found))
}

/// For a binary file that nothing knows.
pub(super) fn unknown() -> Error {
    fault(
        "This is a binary file of a kind that is not read. In the instrument's software, export the \
         heights as X3P, SDF or text. Gwyddion, which is free, converts most others.",
    )
}

/// For a zip archive that is no X3P file and no workbook.
pub(super) fn archive(members: &[Member]) -> Error {
    let has = |end: &str| members.iter().any(|member| member.path.ends_with(end));
    if has("index.xml") && has(".raw") {
        refusal(("a Sensofar .plux file", "In SensoSCAN or SensoVIEW, export it as .plu or X3P."))
    } else if has(".oir") {
        refusal(OLYMPUS)
    } else if has("vk4file") {
        refusal(KEYENCE)
    } else {
        fault("This archive has no main.xml, so it is not X3P. Unpack it first.")
    }
}
