/** Road graphs: GraphML, TNTP, DIMACS, and tables of vertices and edges. Internal. */
@NullMarked
package lowdensity.io.format.graph;

import org.jspecify.annotations.NullMarked;
