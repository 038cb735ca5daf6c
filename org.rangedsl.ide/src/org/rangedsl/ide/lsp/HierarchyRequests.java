package org.rangedsl.ide.lsp;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.rangedsl.ide.navigation.Hierarchies;

/** Answers the questions about subtypes, supertypes, callers, callees and implementations. */
record HierarchyRequests(Session.Request request, Hierarchies hierarchies, Position position) {
    static HierarchyRequests at(Session.Request request, Position position) {
        return new HierarchyRequests(request, new Hierarchies(request.lookup()), position);
    }

    static HierarchyRequests of(Session.Request request, TypeHierarchyItem item) {
        return at(request.about(item.getUri()), item.getSelectionRange().getStart());
    }

    static HierarchyRequests of(Session.Request request, CallHierarchyItem item) {
        return at(request.about(item.getUri()), item.getSelectionRange().getStart());
    }

    List<Location> implementations() {
        return related(hierarchies::implementations).map(item -> Locations.of(item.file(), item.name(), request))
                .toList();
    }

    List<TypeHierarchyItem> type() {
        return hierarchies.typeAt(offset()).map(this::typeItem).stream().toList();
    }

    List<TypeHierarchyItem> supertypes() {
        return related(hierarchies::supertypes).map(this::typeItem).toList();
    }

    List<TypeHierarchyItem> subtypes() {
        return related(hierarchies::subtypes).map(this::typeItem).toList();
    }

    List<CallHierarchyItem> member() {
        return hierarchies.itemAt(offset()).map(this::callItem).stream().toList();
    }

    List<CallHierarchyIncomingCall> callers() {
        return related(hierarchies::callers).map(caller -> new CallHierarchyIncomingCall(callItem(caller),
                caller.calls().stream().map(new Positions(caller.file())::range).toList())).toList();
    }

    List<CallHierarchyOutgoingCall> callees() {
        return related(hierarchies::callees).map(callee -> new CallHierarchyOutgoingCall(callItem(callee),
                callee.calls().stream().map(new Positions(request.file())::range).toList())).toList();
    }

    private Stream<Hierarchies.Item> related(Function<Hierarchies.Item, List<Hierarchies.Item>> relation) {
        return hierarchies.itemAt(offset()).map(relation).stream().flatMap(List::stream);
    }

    private int offset() {
        return new Positions(request.file()).offset(position);
    }

    private TypeHierarchyItem typeItem(Hierarchies.Item item) {
        Location place = Locations.of(item.file(), item.name(), request);
        return new TypeHierarchyItem(item.entity().name(),
                item.entity().signature().startsWith("interface") ? SymbolKind.Interface : SymbolKind.Class,
                place.getUri(), place.getRange(), place.getRange(), item.entity().signature());
    }

    private CallHierarchyItem callItem(Hierarchies.Item item) {
        Location place = Locations.of(item.file(), item.name(), request);
        CallHierarchyItem result = new CallHierarchyItem(item.entity().name(),
                item.entity().isCallable() ? SymbolKind.Method : SymbolKind.Field, place.getUri(), place.getRange(),
                place.getRange());
        result.setDetail(item.entity().signature());
        return result;
    }
}
