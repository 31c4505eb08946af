package org.metis.io.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.PrimitiveBlock;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;

/**
 * Scans the PBF encoding with osmpbf's messages. Its own stream reader is not used, since that
 * allocates whatever size a block claims and takes a cut-off file for a whole one.
 */
final class OsmPbf {
  private static final Set<String> UNDERSTOOD =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  /** The format's own limit. */
  private static final int MOST_HEADER_BYTES = 64 * 1024;

  /** A block's messages may take this many times the limit on a value's length in memory. */
  private static final int MEMORY_PER_LIMIT = 8;

  /** A block this small is harmless however well it packs. */
  private static final int SMALL_BYTES = 4096;

  private final Path file;
  private final ReadOptions options;
  private final InputStream in;
  private int block;

  private OsmPbf(Path file, ReadOptions options, InputStream in) {
    this.file = file;
    this.options = options;
    this.in = in;
  }

  static void scan(Path file, ReadOptions options, Elements sink) throws IOException {
    try (InputStream in = InputFiles.open(file, options)) {
      new OsmPbf(file, options, in).scan(sink);
    }
  }

  private void scan(Elements sink) throws IOException {
    try {
      while (hasBlock()) {
        block++;
        int headerBytes = ByteBuffer.wrap(take(4)).getInt();
        if (headerBytes > MOST_HEADER_BYTES) {
          throw damaged();
        }
        BlobHeader header = BlobHeader.parseFrom(take(headerBytes));
        byte[] blob = take(header.getDatasize());
        if (header.getType().equals("OSMHeader")) {
          checkFeatures(HeaderBlock.parseFrom(light(unpack(blob), false)));
        } else if (header.getType().equals("OSMData")) {
          new PbfBlock(PrimitiveBlock.parseFrom(light(unpack(blob), true)), sink).scan();
        } else if (!sink.wantsNodes()) {
          String note = "%s, block %s: skipped, as its type '%.40s' is not one of a map's.";
          options.notes().accept(note.formatted(file, block, header.getType()));
        }
      }
    } catch (InvalidProtocolBufferException
        | DataFormatException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private boolean hasBlock() throws IOException {
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }

  private byte[] take(int size) throws IOException {
    checkSize(size);
    byte[] bytes = in.readNBytes(size);
    if (bytes.length < size) {
      throw error("is cut off; copy or download it again");
    }
    return bytes;
  }

  /** Returns a message unless it would fill the memory. A blob or a header is a flat one. */
  private byte[] light(byte[] message, boolean isData) throws IOException {
    long bytes = isData ? PbfWeight.ofBlock(message) : PbfWeight.ofFlatMessage(message);
    if (bytes / MEMORY_PER_LIMIT > options.limit(Limit.VALUE_LENGTH)) {
      throw error(
          "is damaged, or its content is " + InputFiles.beyond(Limit.VALUE_LENGTH, options));
    }
    return message;
  }

  private byte[] unpack(byte[] message) throws IOException, DataFormatException {
    Blob blob = Blob.parseFrom(light(message, false));
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw error("is not packed with zlib; rewrite the file with 'osmium cat'");
    }
    checkSize(blob.getRawSize());
    int packed = Math.max(SMALL_BYTES, blob.getZlibData().size());
    if (blob.getRawSize() / packed > options.limit(Limit.EXPANSION)) {
      throw error(
          "unpacks to a multiple of its size that is "
              + InputFiles.beyond(Limit.EXPANSION, options));
    }
    byte[] content = new byte[blob.getRawSize()];
    var inflater = new Inflater();
    try {
      inflater.setInput(blob.getZlibData().toByteArray());
      if (inflater.inflate(content) != content.length || !inflater.finished()) {
        throw damaged();
      }
      return content;
    } finally {
      inflater.end();
    }
  }

  private void checkSize(int bytes) throws InputException {
    if (bytes < 0) {
      throw damaged();
    }
    if (bytes > options.limit(Limit.VALUE_LENGTH)) {
      throw error("is damaged, or its size is " + InputFiles.beyond(Limit.VALUE_LENGTH, options));
    }
  }

  private void checkFeatures(HeaderBlock header) throws InputException {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!UNDERSTOOD.contains(feature)) {
        throw error("needs the feature '%.40s'; give a plain extract".formatted(feature));
      }
    }
  }

  private InputException damaged() {
    return error("is damaged; copy or download it again");
  }

  private InputException error(String problem) {
    return new InputException(file, "block " + block, problem);
  }
}
