//! A GIF in pieces, read back by a decoder. The expected values are exact.

use crate::support::assert_refused;
use oilfilm::chart::{GifPiece, gif_palette, gif_piece};

/// A ramp of colours on white, under a line of one pixel that moves.
fn picture(line: usize) -> Vec<u8> {
    let pixel = |n: usize| match (n % 120, n / 120) {
        (x, _) if x == line => [213, 94, 0, 255],
        (x, ..20) => [2 * x as u8, 128, 255 - 2 * x as u8, 255],
        _ => [255; 4],
    };
    (0..120 * 80).flat_map(pixel).collect()
}

#[test]
fn the_pieces_make_one_file_that_loops() {
    let palette = gif_palette(&picture(5)).unwrap();
    let piece = |n: usize| {
        let mut piece = GifPiece::new(120);
        (piece.duration, piece.is_first, piece.is_last) = (0.1 * (n + 1) as f64, n == 0, n == 2);
        gif_piece(&picture(30 * n), &palette, &piece).unwrap()
    };
    let file: Vec<u8> = (0..3).flat_map(piece).collect();
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(&file[..]).unwrap();
    for n in 0..3 {
        let frame = decoder.read_next_frame().unwrap().unwrap();
        assert_eq!((frame.width, frame.height, frame.delay), (120, 80, 10 * (n + 1)));
        let wanted = picture(30 * usize::from(n));
        assert!(frame.buffer.iter().zip(&wanted).all(|(a, b)| a.abs_diff(*b) <= 8));
        assert_eq!(frame.buffer.last_chunk(), Some(&[255; 4]));
    }
    assert!(decoder.read_next_frame().unwrap().is_none());
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
}

#[test]
fn what_is_no_picture_is_refused() {
    let (pixels, palette) = (picture(0), [0; 6]);
    assert_refused(gif_palette(&[]), "pixels", "whole rows");
    assert_refused(gif_piece(&pixels, &palette, &GifPiece::new(7)), "pixels", "whole rows");
    assert_refused(gif_piece(&pixels, &palette, &GifPiece::new(0)), "width", "");
    assert_refused(gif_piece(&pixels, &[0; 4], &GifPiece::new(120)), "palette", "three bytes");
    assert_refused(gif_piece(&pixels, &[0; 900], &GifPiece::new(120)), "palette", "");
}
