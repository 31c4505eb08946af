package org.metis.io.osm;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;

/**
 * Bounds the memory that a block's messages will take, before any is made. Two bytes in the file
 * can stand for an object of a hundred, so a block's own size is no bound.
 */
final class PbfWeight {
  private static final int BYTES_PER_FIELD = 100;

  /** A number takes eight, and its list is copied as it grows and again as we read it. */
  private static final int BYTES_PER_NUMBER = 24;

  /** A block holds groups, a group holds elements, and an element holds lists of numbers. */
  private static final int LEVELS = 3;

  private static final int STRING_TABLE = 1;

  private PbfWeight() {}

  static long ofFlatMessage(byte[] message) throws IOException {
    return bytes(message, 0, message.length, 0);
  }

  static long ofBlock(byte[] block) throws IOException {
    return bytes(block, 0, block.length, LEVELS);
  }

  private static long bytes(byte[] block, int start, int length, int levels) throws IOException {
    CodedInputStream in = CodedInputStream.newInstance(block, start, length);
    long bytes = 0;
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      bytes += BYTES_PER_FIELD;
      if (WireFormat.getTagWireType(tag) != WireFormat.WIRETYPE_LENGTH_DELIMITED) {
        int before = in.getTotalBytesRead();
        in.skipField(tag);
        // A field of the obsolete kind "group" may hold any number of others.
        int skipped = in.getTotalBytesRead() - before;
        bytes += skipped > 10 ? (long) BYTES_PER_FIELD * skipped : 0;
        continue;
      }
      int size = in.readRawVarint32();
      int at = start + in.getTotalBytesRead();
      in.skipRawBytes(size);
      if (levels == LEVELS && WireFormat.getTagFieldNumber(tag) == STRING_TABLE) {
        bytes += bytes(block, at, size, 0);
      } else if (levels > 1) {
        bytes += bytes(block, at, size, levels - 1);
      } else {
        bytes += levels == 0 ? 2L * size : BYTES_PER_NUMBER * numbers(block, at, size);
      }
    }
    return bytes;
  }

  /** Only the last byte of a number has its top bit clear. */
  private static long numbers(byte[] block, int start, int length) {
    long count = 0;
    for (int i = start; i < start + length; i++) {
      count += block[i] >= 0 ? 1 : 0;
    }
    return count;
  }
}
