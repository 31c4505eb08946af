package org.metis.io;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.Node;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Relation;
import crosby.binary.Osmformat.Relation.MemberType;
import crosby.binary.Osmformat.StringTable;
import crosby.binary.Osmformat.Way;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** Writes small PBF files. */
final class Pbf {
  private Pbf() {}

  /** Way 1 leads to a signal, from where turning into way 2 is banned. It is not compressed. */
  static byte[] corner() throws IOException {
    var strings = StringTable.newBuilder();
    ",highway,primary,traffic_signals,type,restriction,no_left_turn,from,via,to"
        .replace(',', '\n')
        .lines()
        .forEach(word -> strings.addS(ByteString.copyFromUtf8(word)));
    var dense =
        DenseNodes.newBuilder()
            .addAllId(List.of(1L, 1L))
            .addAllLon(List.of(100_000_000L, 10_000L))
            .addAllLat(List.of(500_000_000L, 0L))
            .addAllKeysVals(List.of(0, 1, 3, 0));
    var ban =
        Relation.newBuilder()
            .setId(1)
            .addAllKeys(List.of(4, 5))
            .addAllVals(List.of(5, 6))
            .addAllRolesSid(List.of(7, 8, 9))
            .addAllMemids(List.of(1L, 1L, 0L))
            .addAllTypes(List.of(MemberType.WAY, MemberType.NODE, MemberType.WAY));
    var group =
        PrimitiveGroup.newBuilder()
            .setDense(dense)
            .addNodes(Node.newBuilder().setId(3).setLon(100_010_000).setLat(500_010_000))
            .addWays(Way.newBuilder().setId(1).addKeys(1).addVals(2).addRefs(1).addRefs(1))
            .addWays(Way.newBuilder().setId(2).addKeys(1).addVals(2).addRefs(2).addRefs(1))
            .addRelations(ban);
    PrimitiveBlock block =
        PrimitiveBlock.newBuilder().setStringtable(strings).addPrimitivegroup(group).build();
    return file(Blob.newBuilder().setRaw(block.toByteString()).build());
  }

  /** One block of compressed zeros, which claims to unpack to another size. */
  static byte[] zeros(int count, int claimed) throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (var out = new DeflaterOutputStream(packed)) {
      out.write(new byte[count]);
    }
    return file(Blob.newBuilder().setZlibData(packed.toByteString()).setRawSize(claimed).build());
  }

  static byte[] file(Blob data) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    HeaderBlock header = HeaderBlock.newBuilder().addRequiredFeatures("DenseNodes").build();
    write(out, "OSMHeader", Blob.newBuilder().setRaw(header.toByteString()).build());
    write(out, "OSMData", data);
    return bytes.toByteArray();
  }

  static void write(DataOutputStream out, String type, Blob blob) throws IOException {
    BlobHeader header =
        BlobHeader.newBuilder().setType(type).setDatasize(blob.getSerializedSize()).build();
    out.writeInt(header.getSerializedSize());
    header.writeTo(out);
    blob.writeTo(out);
  }
}
