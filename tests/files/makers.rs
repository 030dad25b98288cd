//! One known surface in each maker's format.

use miniz_oxide::deflate::compress_to_vec_zlib;

/// In m: the steps along x and y, and one count of height.
pub const STEPS: [f64; 2] = [2e-6, 3e-6];
pub const UNIT: f64 = 0.5e-9;
/// The one point that is missing.
pub const GAP: usize = 7;

#[derive(Clone, Copy)]
pub struct Sample {
    pub nx: usize,
    pub ny: usize,
    /// The lowest count. The highest is 100 more.
    pub low: f64,
}

/// By Python's letters for `struct`.
pub fn pack(kind: char, value: f64) -> Vec<u8> {
    match kind {
        'B' => vec![value as u8],
        'b' => vec![value as i8 as u8],
        'H' => (value as u16).to_le_bytes().into(),
        'h' => (value as i16).to_le_bytes().into(),
        'I' => (value as u32).to_le_bytes().into(),
        'i' => (value as i32).to_le_bytes().into(),
        'f' => (value as f32).to_le_bytes().into(),
        _ => value.to_le_bytes().into(),
    }
}

pub fn pack_big(kind: char, value: f64) -> Vec<u8> {
    pack(kind, value).into_iter().rev().collect()
}

pub fn patched(mut file: Vec<u8>, at: usize, bytes: &[u8]) -> Vec<u8> {
    file[at..at + bytes.len()].copy_from_slice(bytes);
    file
}

fn padded(text: &[u8], size: usize) -> Vec<u8> {
    patched(vec![0; size], 0, text)
}

fn long(number: usize) -> Vec<u8> {
    pack('I', number as f64)
}

fn header(start: &[u8], size: usize, fields: &[(usize, Vec<u8>)]) -> Vec<u8> {
    fields.iter().fold(padded(start, size), |header, (at, bytes)| patched(header, *at, bytes))
}

impl Sample {
    pub const AREA: Self = Self { nx: 11, ny: 6, low: -50.0 };
    pub const PROFILE: Self = Self { nx: 41, ny: 1, low: -50.0 };

    pub fn count(self, index: usize) -> f64 {
        self.low + ((index % 9973) * (37 * (index % 9973) + 11) % 101) as f64
    }

    /// Each point as `scale` times its count.
    fn values(self, scale: f64, gap: f64) -> impl Iterator<Item = f64> {
        (0..self.nx * self.ny).map(move |i| if i == GAP { gap } else { scale * self.count(i) })
    }

    fn packed(self, kind: char, scale: f64, gap: f64) -> Vec<u8> {
        self.values(scale, gap).flat_map(|value| pack(kind, value)).collect()
    }

    /// Plain, if there are no `streams`. Its x is in µm as DOS wrote that, and its y in mm.
    pub fn sur(self, kind: char, streams: usize) -> Vec<u8> {
        let mut data = self.packed(kind, 1.0, self.low - 2.0);
        if streams > 0 {
            let parts: Vec<&[u8]> = data.chunks(data.len().div_ceil(streams)).collect();
            let zipped: Vec<_> = parts.iter().map(|part| compress_to_vec_zlib(part, 1)).collect();
            let sizes = parts.iter().zip(&zipped).flat_map(|(a, b)| [long(a.len()), long(b.len())]);
            data = [long(streams), sizes.flatten().collect(), zipped.concat()].concat();
        }
        let fields = [
            (14, [1, 0, 1, 0, 1 + u8::from(self.ny > 1), 0].into()),
            (86, pack('H', 1.0)),
            (98, pack('H', 8.0 * pack(kind, 0.0).len() as f64)),
            (100, [pack('i', self.low), pack('i', self.low + 100.0)].concat()),
            (108, [self.nx, self.ny, self.nx * self.ny].map(long).concat()),
            (120, [2.0, 0.003, 0.5].map(|step| pack('f', step)).concat()),
            (180, b"\xe6m              mm              nm              ".into()),
            (334, [5, 0, 3, 0].into()),
        ];
        let signature = if streams > 0 { b"DSCOMPRESSED" } else { b"DIGITAL SURF" };
        [header(signature, 512, &fields), b"hello123".into(), data].concat()
    }

    /// A picture stands before the heights, and a block of the wrong size before that.
    pub fn opd(self, kind: char) -> Vec<u8> {
        let gap = if kind == 'f' { 1e38 } else { 32_767.0 };
        let rows: Vec<f64> = self.values(1.0, gap).collect();
        let column = |ix| (0..self.ny).rev().map(move |iy| iy * self.nx + ix);
        let heights = (0..self.nx).flat_map(column).flat_map(|index| pack(kind, rows[index]));
        let shape = [self.nx, self.ny, pack(kind, 0.0).len()].map(|n| pack('H', n as f64));
        let blocks: [(&str, u8, Vec<u8>); 8] = [
            ("ImageModificat~0", 7, pack('f', 1.0)),
            ("Image", 3, [1, 0, 1, 0, 1, 0, 9].into()),
            ("RAW DATA", 3, shape.concat().into_iter().chain(heights).collect()),
            ("Wavelength", 7, pack('f', 600.0)),
            ("Mult", 6, pack('h', 1200.0)),
            ("Aspect", 7, pack('f', 1.5)),
            ("Pixel_size", 7, pack('f', 0.002)),
            ("Note", 5, b"made up".into()),
        ];
        let entry = |name: &str, kind: u8, size: usize| {
            let size = if name.starts_with("ImageMod") { 40 } else { size };
            [padded(name.as_bytes(), 16), vec![kind, 0], long(size), vec![255; 2]].concat()
        };
        let entries = blocks.iter().flat_map(|(name, kind, data)| entry(name, *kind, data.len()));
        let directory = [entry("Directory", 1, 240), entries.collect(), vec![0; 24]];
        [vec![1, 0], directory.concat(), blocks.map(|block| block.2).concat()].concat()
    }

    /// A profile has `positions`, in steps. A map has a channel of intensities first.
    pub fn opdx(self, positions: impl Fn(usize) -> f64) -> Vec<u8> {
        let name = |text: &str| [long(text.len()), text.into()].concat();
        let sized = |data: Vec<u8>| [vec![4], long(data.len()), data].concat();
        let item = |key: &str, kind: u8, rest: Vec<u8>| [name(key), vec![kind], rest].concat();
        let typed = |key, kind, data| item(key, kind, [name("a type"), sized(data)].concat());
        let level = |items: &[Vec<u8>]| [items.concat(), item("", 0x7f, vec![255; 2])].concat();
        let folder = |key, items: &[Vec<u8>]| item(key, 0x7d, sized(level(items)));
        let length = |key, value: f64, unit: &str| {
            item(key, 0x13, sized([pack('d', value), name("a unit"), name(unit)].concat()))
        };
        let scale = length("DataScale", 0.5, "nm");
        let (data, list) = if self.ny == 1 {
            let array = |key, data| typed(key, 0x40, [vec![13, 8, 0, 0, 0], data].concat());
            let places = (0..self.nx).flat_map(|index| pack('d', positions(index))).collect();
            let channel = [
                item("NumPoints", 0x0b, [long(self.nx), long(0)].concat()),
                length("Extent", 2.0 * positions(self.nx - 1), "µm"),
                array("PositionArray", places),
                array("Array", self.packed('d', 1.0, f64::NAN)),
                scale,
            ];
            (folder("1D_Data", &[folder("Raw", &channel)]), "1D_Channels")
        } else {
            let matrix = [long(self.ny), long(self.nx), self.packed('f', 1.0, f64::NAN)].concat();
            let channel = [
                length("Dimension1Extent", 0.003 * (self.ny - 1) as f64, "mm"),
                length("Dimension2Extent", 2.0 * (self.nx - 1) as f64, "µm"),
                typed("Matrix", 0x45, matrix),
                scale,
            ];
            (folder("2D_Data", &[folder("Image", &[]), folder("Raw", &channel)]), "2D_Channels")
        };
        let about =
            [item("Level", 0x01, vec![1]), folder(list, &[typed("Height", 0x42, name("Raw"))])];
        [b"VCA DATA\x01\0\0\x55".into(), level(&[data, folder("MetaData", &about)])].concat()
    }

    /// Each layer of an area has one picture.
    pub fn plu(self, layers: u8) -> Vec<u8> {
        let (shape, is_area) = ([long(self.ny), long(self.nx)].concat(), self.ny > 1);
        let fields = [
            (388, shape.clone()),
            (404, [pack('f', 2.0), pack('f', 3.0)].concat()),
            (428, long(if is_area { 3 } else { 1 })),
            (489, vec![layers, 0xfb, 0, u8::from(is_area)]),
        ];
        let range = [self.low, self.low + 100.0].map(|count| pack('f', 0.0005 * count)).concat();
        let picture = vec![90; 3 * self.nx * self.ny * usize::from(is_area)];
        let layer = [shape, self.packed('f', 0.0005, 1_000_001.0), range, picture].concat();
        [header(b"Mon Jan  5 09:30:00 2026", 500, &fields), layer.repeat(layers.into())].concat()
    }

    /// Its step is the same both ways.
    pub fn metropro(self, version: u8, resolution: usize) -> Vec<u8> {
        let (size, counts) =
            ([834, 834, 4096][usize::from(version - 1)], [4096.0, 32_768.0, 131_072.0]);
        let short = |number: usize| pack_big('H', number as f64);
        let fields = [
            (3, [vec![0x6e + version], short(version.into()), pack_big('I', size as f64)].concat()),
            (52, [short(3), short(2), short(2), short(255), pack_big('I', 24.0)].concat()),
            (68, [short(self.nx), short(self.ny)].concat()),
            (72, pack_big('I', (4 * self.nx * self.ny) as f64)),
            (164, [pack_big('f', 0.5), pack_big('f', UNIT * counts[resolution] / 0.625)].concat()),
            (176, pack_big('f', 1.25)),
            (184, pack_big('f', STEPS[0])),
            (218, short(resolution)),
        ];
        let phase = self.values(1.0, 2_147_483_640.0).flat_map(|count| pack_big('i', count));
        [header(b"\x88\x1b\x03", size, &fields), vec![1; 24], phase.collect()].concat()
    }

    /// With `mark` for the gap. Without one, the gap has a height that its plane of repeatability rejects.
    pub fn al3d(self, mark: Option<f64>) -> Vec<u8> {
        let rows = |data: Vec<u8>, width: usize| -> Vec<u8> {
            data.chunks(width).flat_map(|row| padded(row, width.next_multiple_of(8))).collect()
        };
        let depths = rows(self.packed('f', UNIT, mark.unwrap_or(0.0)), 4 * self.nx);
        let code = |index| if index == GAP && mark.is_none() { 200 } else { 20 };
        let plane = rows((0..self.nx * self.ny).map(code).collect(), self.nx);
        let tags = [
            ("Version", 1.0),
            ("TagCount", 11.0),
            ("Cols", self.nx as f64),
            ("Rows", self.ny as f64),
            ("PixelSizeXMeter", STEPS[0]),
            ("PixelSizeYMeter", STEPS[1]),
            ("InvalidPixelValue", mark.unwrap_or(f64::NAN)),
            ("DepthImageOffset", 1000.0),
            ("TextureImageOffset", (1000 + depths.len()) as f64),
            ("NumberOfPlanes", 2.0),
            ("DepthImageResPtr", 1.0),
            ("DepthResShiftVal", 1e-9),
            ("DepthResFilterVal", 1e-7),
        ];
        let tag = |(key, value): (&str, f64)| {
            [padded(key.as_bytes(), 20), padded(value.to_string().as_bytes(), 30), b"\r\n".into()]
        };
        let head = [b"AliconaImaging\0\r\n".into(), tags.map(tag).concat().concat()].concat();
        [padded(&head, 1000), depths, vec![255; plane.len()], plane].concat()
    }

    /// `first` are lines that overrule the usual ones.
    pub fn bcr(self, kind: char, is_wide: bool, first: &str) -> Vec<u8> {
        let Self { nx, ny, .. } = self;
        let (format, scale, gap) =
            if kind == 'f' { ("bcrf", 0.5, 3.402_823e38) } else { ("bcrstm", 1.0, 32_767.0) };
        let text = format!(
            "fileformat = {format}{}\n{first}\nxpixels = {nx}\nypixels = {ny}\n% a comment\n\
             xlength = {}\nylength = {}\n yunit = um\nbit2nm = 0.5\n",
            if is_wide { "_unicode" } else { "" },
            2000 * nx,
            3 * ny
        );
        let text = format!("{text:%<0$}", if first.contains("4096") { 4096 } else { 2048 });
        let head = match is_wide {
            true => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            false => text.into_bytes(),
        };
        let order = if first.contains("intelmode = 0") { pack_big } else { pack };
        [head, self.values(scale, gap).flat_map(|value| order(kind, value)).collect()].concat()
    }

    /// `between` stands before the heights, and `trailer` after them.
    pub fn sdf(self, version: u8, data_type: u8, between: &[u8], trailer: &str) -> Vec<u8> {
        let types = [
            ('B', self.count(GAP)),
            ('H', 65_535.0),
            ('I', 4_294_967_295.0),
            ('f', f32::MIN.into()),
            ('b', -128.0),
            ('h', -32_768.0),
            ('i', -2_147_483_648.0),
            ('d', f64::MIN),
        ];
        let (kind, gap) = types[usize::from(data_type)];
        let shape =
            [self.nx, self.ny].map(|n| pack(if version == 2 { 'I' } else { 'H' }, n as f64));
        let scales = [STEPS[0], STEPS[1], UNIT, -1.0].map(|scale| pack('d', scale));
        let names = padded(format!("bISO-{version}.0Nobody").as_bytes(), 42);
        let flags = [&[0, data_type, 0], between].concat();
        [names, shape.concat(), scales.concat(), flags, self.packed(kind, 1.0, gap), trailer.into()]
            .concat()
    }

    /// Each format once, by its usual ending.
    pub fn in_every_format(self) -> Vec<(&'static str, Vec<u8>)> {
        vec![
            ("sur", self.sur('i', 0)),
            ("compressed.sur", self.sur('h', 2)),
            ("opd", self.opd('f')),
            ("opdx", self.opdx(|index| index as f64)),
            ("plu", self.plu(1)),
            ("dat", self.metropro(1, 1)),
            ("al3d", self.al3d(Some(3e15))),
            ("bcrf", self.bcr('f', true, "")),
            ("sdf", self.sdf(1, 6, &[], "")),
        ]
    }
}
